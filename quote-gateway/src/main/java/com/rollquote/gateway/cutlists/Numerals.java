package com.rollquote.gateway.cutlists;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** First looks at a cell, before it is known what its column holds. */
final class Numerals {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
    private static final Pattern BARE = Pattern.compile("[\\p{N}., /-]+");
    private static final Pattern DIGIT_FIRST = Pattern.compile("[.,]?\\p{N}");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final int LONGEST_FIGURE = 64;

    private Numerals() {}

    static boolean isWhole(String cell) {
        return WHOLE.matcher(cell).matches();
    }

    /** A number that names no unit. */
    static boolean isBare(String cell) {
        return BARE.matcher(cell).matches();
    }

    static boolean startsWithDigit(String cell) {
        return DIGIT_FIRST.matcher(cell).lookingAt();
    }

    /** A number with no words but units: "8 ft 6 in", and not "1st floor". */
    static boolean isFigure(String cell) {
        return cell.length() <= LONGEST_FIGURE
                && startsWithDigit(cell)
                && WORD.matcher(cell)
                        .results()
                        .allMatch(word -> UnitName.of(word.group()).isPresent());
    }

    /** Whether the cells number their rows: 1, 2, 3. */
    static boolean countUp(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equals(Integer.toString(index + 1)));
    }
}
