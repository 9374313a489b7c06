package com.rollquote.gateway.cutlists;

import java.nio.charset.Charset;
import java.util.List;

/** The Windows code pages that a file may be in without saying so, each with the languages written in it. */
enum CodePage {
    WESTERN(1252, "Western", Language.WESTERN),
    CENTRAL(1250, "Central European", Language.CENTRAL),
    CYRILLIC(1251, "Cyrillic", List.of(Language.CYRILLIC)),
    GREEK(1253, "Greek", List.of(Language.GREEK)),
    TURKISH(1254, "Turkish", List.of(Language.TURKISH)),
    HEBREW(1255, "Hebrew", List.of(Language.HEBREW)),
    BALTIC(1257, "Baltic", Language.BALTIC);

    private final int number;
    private final String region;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Language> languages;

    CodePage(int number, String region, List<Language> languages) {
        this.number = number;
        this.region = region;
        this.languages = languages;
    }

    Charset charset() {
        return Charset.forName("windows-" + number);
    }

    List<Language> languages() {
        return languages;
    }

    String describe() {
        return charset().name() + " (" + region + ")";
    }
}
