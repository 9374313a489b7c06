package com.rollquote.gateway.cutlists;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One row of a table.
 *
 * @param number as a spreadsheet shows it: from 1, counting empty rows, and a cell of several lines once
 * @param cells as they were saved
 */
record Row(long number, List<String> cells) {
    private static final Pattern UNSEEN = Pattern.compile("\\e\\[[\\d;]*m|[\\uFEFF\\u200B\\u00AD]");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final int MOST_SHOWN = 60;
    private static final int LETTERS = 26;

    /** The cell's text on one line, trimmed. Empty beyond the row's end. */
    String cell(int column) {
        if (column >= cells.size() || cells.get(column).isEmpty()) {
            return "";
        }
        String seen = UNSEEN.matcher(cells.get(column)).replaceAll("");
        return Normalizer.normalize(SPACE.matcher(seen).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    Stream<String> filledCells() {
        return IntStream.range(0, cells.size()).mapToObj(this::cell).filter(cell -> !cell.isEmpty());
    }

    /** The row's cells, for a message. */
    String shown() {
        return quoted(filledCells().collect(Collectors.joining(" | ")));
    }

    static String quoted(String text) {
        boolean isShort = text.codePointCount(0, text.length()) <= MOST_SHOWN;
        return '"' + (isShort ? text : text.substring(0, text.offsetByCodePoints(0, MOST_SHOWN)) + "…") + '"';
    }

    /** A spreadsheet's name for a column: A to Z, then AA. */
    static String letterOf(int column) {
        return (column < LETTERS ? "" : letterOf(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
