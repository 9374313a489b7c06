package com.rollquote.gateway.cutlists;

import com.rollquote.model.reading.Limits;
import com.rollquote.model.request.RefusalException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Text split into cells.
 *
 * @param rows those that hold anything
 */
record Table(char separator, List<Row> rows) {
    /** How far down a header is looked for. */
    static final int TOP_ROWS = 50;

    /** Leaves room for titles, subtotals and repeated headers. */
    private static final int MOST_ROWS = 2 * Limits.CUT_LIST_LINES;

    private static final int MOST_COLUMNS = 256;

    /** The comma comes last, since it also stands in numbers and names. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',');

    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*(\\r\\n|\\r|\\n)");

    /** Dashes that stand for nothing, ruled lines, and the code fence of a list copied from a manual. */
    private static final Pattern DECORATION = Pattern.compile("[-–—_= ]+|```\\w*");

    static Table of(String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        boolean isHinted = hint.lookingAt();
        char separator = isHinted ? hint.group(1).charAt(0) : separatorOf(text);
        List<Row> rows = new ArrayList<>();
        // Excel does not show the hint, so it is no row.
        split(isHinted ? text.substring(hint.end()) : text, separator, MOST_ROWS + 1, rows::add)
                .ifPresent(refusal -> {
                    throw refusal;
                });
        if (rows.isEmpty()) {
            throw Findings.refusal(
                    "The file is empty. Give a header such as name,length,quantity and a row for each cut.");
        }
        if (rows.size() > MOST_ROWS) {
            throw Findings.tooManyLines(rows.get(MOST_ROWS));
        }
        return new Table(separator, rows);
    }

    /** The one that yields the fullest header; with no header, the first that splits most of the rows. */
    private static char separatorOf(String text) {
        List<Table> tops =
                SEPARATORS.stream().map(separator -> top(text, separator)).toList();
        Table best = Collections.max(
                tops, Comparator.comparingLong(Table::mostKnownHeadings).thenComparingLong(Table::headerWidth));
        return best.mostKnownHeadings() > 0
                ? best.separator
                : tops.stream().filter(Table::isSplit).findFirst().orElse(best).separator;
    }

    private static Table top(String text, char separator) {
        List<Row> rows = new ArrayList<>();
        // A wrong separator may well break the quoting; the rows before that are enough to judge it by.
        var unused = split(text, separator, TOP_ROWS, rows::add);
        return new Table(separator, rows);
    }

    private long mostKnownHeadings() {
        return rows.stream().mapToLong(Header::knownHeadings).max().orElse(0);
    }

    /** A unit does not count: "Length, cm" is one heading, but "Length,Number" are two. */
    private long headerWidth() {
        return rows.stream()
                .filter(row -> Header.knownHeadings(row) > 0)
                .mapToLong(row -> row.filledCells()
                        .filter(cell -> UnitName.of(cell).isEmpty())
                        .count())
                .max()
                .orElse(0);
    }

    private boolean isSplit() {
        return 2 * rows.stream().filter(row -> row.cells().size() > 1).count() > rows.size();
    }

    /** Hands over rows up to the first that cannot be split, and gives the refusal for that one. */
    private static Optional<RefusalException> split(String text, char separator, int most, Consumer<Row> rows) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int taken = 0; taken < most && records.hasNext(); ) {
                List<String> cells = Arrays.asList(records.next().values());
                Row row = new Row(++number, List.copyOf(cells.subList(0, Math.min(cells.size(), MOST_COLUMNS))));
                if (cells.stream().skip(MOST_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
                    return Optional.of(Findings.refusal(
                            number,
                            "it has more than the limit of " + MOST_COLUMNS + " columns. Give each cut a row."));
                }

                if (row.filledCells().anyMatch(cell -> !DECORATION.matcher(cell).matches())) {
                    rows.accept(row);
                    taken++;
                }
            }
            return Optional.empty();
        } catch (IOException | UncheckedIOException unclosed) {
            return Optional.of(Findings.refusal(
                    number + 1,
                    "a cell opens with a quotation mark (\") that is never closed. Close it or remove it."));
        }
    }
}
