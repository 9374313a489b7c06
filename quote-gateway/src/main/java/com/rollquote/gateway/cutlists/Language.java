package com.rollquote.gateway.cutlists;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** As much of a language's spelling as tells its words from the same bytes read in another code page. */
enum Language {
    CATALAN("[a-zàçèéíïòóúü]+", "ç[ei]|[àèò].*[àèò]|[aeo]è|è[aeiou]|[jkw]$|k|èj"),
    DANISH("[a-zåæéø]+", "[åæø]{2}"),
    DUTCH("[a-záèéëíïóöúü]+", "(?<![aeiou])[ëï]|è(?![rm]e)"),
    FRENCH(
            "[a-zàâçèéêëîïôœùûü]+",
            "ç[^aouâô]|à.|ù.|[èêâîû]$|[èêâ][aeiou]|^è|[aeo]è|è[jk]|(?<![aeiou])[ëï]|(?<!o)ù|œ[^iu]"),
    GERMAN("[a-zäçéöüß]+", "^ß|ç[^ao]"),
    ICELANDIC("[a-záæðéíóöúýþ]+", "^ð|.þ|..ý$|[cqwz]"),
    ITALIAN("[a-zàèéìòù]+", "[àèéìòù]."),
    PORTUGUESE("[a-zàáâãçéêíóôõú]+", "ç[^aouãõáâóôú]|.à|õ[^e]|ã[^eos]|â[^mn]|[kwy]"),
    SPANISH("[a-záéíñóúü]+", "ñ(?![aeiouáéíóú])"),
    SWEDISH("[a-zåäéöšž]+", "åå"),

    CROATIAN("[a-zčćđšž]+", "[qwxy]|[bdfgkmrstv]ć|ć[bdgjlrstv]|čc"),
    CZECH("[a-záčďéěíňóřšťúůýž]+", "(?<![bdfmnptv])ě|[cjlnrs]ř|ř[jlr]|[ďťň][eiíět]|^[ůý]"),
    HUNGARIAN("[a-záéíóöőúüű]+", "[őű]{2}"),
    POLISH("[a-ząćęłńóśźż]+", "^[ąęń]|[ćńśź][aeiouyąęó]|ć[^dmw]|[ąę][mn]|[qvx]"),
    ROMANIAN("[a-zăâîşţ]+", "ăo"),
    SLOVAK("[a-záäčďéíĺľňóôŕšťúýž]+", "(?<![bdhkmpstvž])[ĺŕ]|[ĺŕ](?![bcčhknpstzšžň])|[ďťňľ][eií]|ďt|^ý"),

    ESTONIAN("[a-zäõöüšž]+", "[cqwxy]"),
    LATVIAN("[a-zāčēģīķļņšūž]+", "[qwxy]|[ģķ](?![aeiuāēīū])|[āēīū][aeou]|č[^aeiuoāēīūk]"),
    LITHUANIAN("[a-ząčęėįšųūž]+", "[qwx]|[ąęų][^sžšj]|.į[^sž]|^ų|č[^aeėęiįuūy]|[aeiou]ė"),

    TURKISH("[a-zâçğıîöşûü\u0307]+", "^ğ|[qwx]"),
    CYRILLIC(
            "\\p{IsCyrillic}+",
            "^[ъыь]|[аеиоуыэюя][ъыь]|[бвгджзклмнпрстфхцчшщ]й(?!о)|^[^аеёиоуыэюяіїєъ]{5,}$|[бвгджзкпрстфхцчшщ]{4}$|^[љњ][^аеиоу]"),
    /** In small letters, a word of more than one syllable has exactly one accent. */
    GREEK("\\p{IsGreek}+", "ς.|[άέήίόύώΐΰ].*[άέήίόύώΐΰ]|ΰ|(?<![αεουάέό])[ϊϋΐ]|^[^αεηιουωάέήίόύώ]{4,}$"),
    HEBREW("[\u05D0-\u05EA]+", "[\u05DA\u05DD\u05DF\u05E3\u05E5].|.[\u05DB\u05DE\u05E0\u05E6]$");

    static final List<Language> WESTERN =
            List.of(CATALAN, DANISH, DUTCH, FRENCH, GERMAN, ICELANDIC, ITALIAN, PORTUGUESE, SPANISH, SWEDISH);
    static final List<Language> CENTRAL = List.of(CROATIAN, CZECH, GERMAN, HUNGARIAN, POLISH, ROMANIAN, SLOVAK);
    static final List<Language> BALTIC = List.of(ESTONIAN, LATVIAN, LITHUANIAN);

    private static final Pattern UNACCENTED_GREEK =
            Pattern.compile("[Α-Ω]?[α-ω]*[αεηιουω][^αεηιουωάέήίόύώΐΰ]+[αεηιουω][α-ω]*|[Α-Ω]?[α-ω]{5,}");

    private final Pattern alphabet;
    private final Pattern neverWritten;

    Language(String alphabet, String neverWritten) {
        this.alphabet = Pattern.compile(alphabet);
        this.neverWritten = Pattern.compile(neverWritten);
    }

    boolean couldSpell(String word) {
        String small = word.toLowerCase(Locale.ROOT);
        return alphabet.matcher(small).matches()
                && !neverWritten.matcher(small).find()
                && !UNACCENTED_GREEK.matcher(word).matches();
    }
}
