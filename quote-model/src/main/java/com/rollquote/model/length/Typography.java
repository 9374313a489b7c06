package com.rollquote.model.length;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Undoes what phones and word processors do to a typed length. */
final class Typography {
    private record Swap(Pattern fancy, String plain) {
        Swap(String fancy, String plain) {
            this(Pattern.compile(fancy), plain);
        }
    }

    /** Normalising would run 20½ together as 201/2, turn m² into m2, and take an accent for a space. */
    private static final List<Swap> BEFORE_NORMALISING = List.of(
            new Swap("\\p{Cf}", ""),
            new Swap("[¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+[⁄/]", " $0"),
            new Swap("[⁰¹²³⁴-⁹]++(?![⁄/])", "?"),
            new Swap("[‘’‛′‵`´ʹʼ]", "'"),
            new Swap("[“”„‟″‶ʺ˝〃]", "\""));

    private static final List<Swap> AFTER_NORMALISING = List.of(
            new Swap("''", "\""),
            new Swap("[\\p{Pd}−]", "-"),
            new Swap("[⁄∕]", "/"),
            new Swap("[\\s\\p{Z}]+", " "),
            new Swap(" ?([/-]) ?", "$1"));

    private Typography() {}

    /** The text in lower case, with plain quotes, dashes, fractions and single spaces. */
    static String plain(String typed) {
        String normalised = Normalizer.normalize(swap(typed, BEFORE_NORMALISING), Normalizer.Form.NFKC);
        return swap(normalised, AFTER_NORMALISING).strip().toLowerCase(Locale.ROOT);
    }

    private static String swap(String text, List<Swap> swaps) {
        String swapped = text;
        for (Swap swap : swaps) {
            swapped = swap.fancy().matcher(swapped).replaceAll(swap.plain());
        }
        return swapped;
    }
}
