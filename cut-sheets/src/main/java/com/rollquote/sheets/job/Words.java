package com.rollquote.sheets.job;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The small grammar of a sheet. */
public final class Words {
    private Words() {}

    public static String number(long number) {
        return number < 1000 ? Long.toString(number) : String.format(Locale.ROOT, "%,d", number);
    }

    /** As in {@code 1 roll} and {@code 1,200 rolls}. */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The parts that are not empty, with dots between them. */
    public static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    /** The sentences that are not empty, one after the other. */
    public static String sentences(String... sentences) {
        return Stream.of(sentences).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
    }

    /** As in {@code step 4} and {@code steps 4–9}. */
    public static String steps(long first, long count) {
        return count == 1 ? "step " + first : "steps " + first + "–" + (first + count - 1);
    }
}
