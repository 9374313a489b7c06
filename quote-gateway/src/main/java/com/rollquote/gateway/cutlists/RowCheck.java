package com.rollquote.gateway.cutlists;

import java.util.Collections;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks out the rows below a header that are no cuts, and those whose cells have slipped out of their columns. */
final class RowCheck {
    private static final Pattern TOTAL = Pattern.compile("(grand |sub[ -]?)?(totals?|sum|summe|gesamt|gesamtsumme"
            + "|zwischensumme|totale|totaal|totalt|suma|summa|razem|celkem|итого|всего|συνολο)"
            + "( (length|quantity|qty|pieces|cuts|strips|general))?( ?\\(.{1,12}\\))?[ :=]*");

    private final Columns columns;
    private final char separator;
    private final Findings findings;
    private final int lastUsed;
    private final int shortestRow;

    RowCheck(Columns columns, char separator, Findings findings) {
        this.columns = columns;
        this.separator = separator;
        this.findings = findings;
        lastUsed = Collections.max(columns.places().values());
        shortestRow = columns.body().stream()
                .mapToInt(row -> row.cells().size())
                .min()
                .orElse(0);
    }

    /** Any other row leaves a note or a fault, unless it only repeats the header. */
    boolean isCut(Row row) {
        Row header = columns.header();
        if (header != null
                && columns.places().values().stream()
                        .allMatch(at -> row.cell(at).equalsIgnoreCase(header.cell(at)))) {
            return false;
        }
        if (hasSwallowedRows(row)) {
            findings.fault(
                    row,
                    "a cell opens with a quotation mark (\") and runs on into the rows below. Close it or remove it.");
        } else if (isTotal(row)) {
            findings.note(row, row.shown() + " is read as a total, and left out.");
        } else if (header != null && hasSlipped(row, header.cells().size())) {
            findings.fault(
                    row,
                    row.shown() + " has " + row.cells().size() + " cells, but the header has "
                            + header.cells().size() + ". Put quotation marks round a name or number that holds "
                            + (separator == '\t' ? "a tab." : "\"" + separator + "\"."));
        } else if (isOnlyNumbered(row)) {
            findings.note(row, row.shown() + " holds no cut, and is left out.");
        } else {
            return true;
        }
        return false;
    }

    /** Also true of "Summer house", so it takes the sums to tell. */
    static boolean beginsLikeTotal(String name) {
        return TOTAL.matcher(Spelling.plain(name)).lookingAt();
    }

    private boolean isTotal(Row row) {
        return Stream.concat(row.filledCells().limit(1), Stream.of(columns.cell(row, Field.NAME)))
                .anyMatch(cell -> TOTAL.matcher(Spelling.plain(cell)).matches());
    }

    /** The unused lines of a form still have their numbers and the zeros of their formulas. */
    private boolean isOnlyNumbered(Row row) {
        return columns.places().values().stream()
                        .allMatch(column -> row.cell(column).isEmpty())
                && row.filledCells().allMatch(cell -> Numerals.isWhole(cell) || cell.matches("0[.,]0+"));
    }

    /** Two stray quotation marks make one cell of all between them, which then has a row's separators in it. */
    private boolean hasSwallowedRows(Row row) {
        return row.cells().stream()
                .filter(cell -> cell.contains("\n") || cell.contains("\r"))
                .anyMatch(cell -> {
                    String[] parts = cell.split("[\\r\\n]|" + Pattern.quote(String.valueOf(separator)), -1);
                    return parts.length > lastUsed + 1
                            && Stream.of(parts).anyMatch(part -> Numerals.isFigure(part.strip()));
                });
    }

    /** An unquoted 2,5 pushes the last field one column on. A remark or a separator at the row's end does not. */
    private boolean hasSlipped(Row row, int headings) {
        String pushedOut = row.cell(lastUsed + 1);
        if (row.cells().size() <= headings || pushedOut.isEmpty()) {
            return false;
        }
        boolean allEndWithSeparator =
                shortestRow == row.cells().size() && row.cell(headings).isEmpty() && lastUsed + 1 < headings;
        boolean endsWithName = Objects.equals(columns.places().get(Field.NAME), lastUsed);
        return !allEndWithSeparator && (endsWithName || Numerals.startsWithDigit(pushedOut));
    }
}
