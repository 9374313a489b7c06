package com.rollquote.gateway.cutlists;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns of pasted cells with no header: a name anywhere, and length, width and quantity in that order. */
final class BareColumns {
    /** A column with nothing but larger numbers is as likely to hold sizes as counts. */
    private static final BigInteger USUAL_QUANTITY = BigInteger.valueOf(24);

    private static final String ADD_A_HEADER =
            " Put a header above the cuts, with length and, as needed, name, width and quantity.";

    private final List<Row> rows;

    private BareColumns(List<Row> rows) {
        this.rows = rows;
    }

    static Columns of(Table table, Findings findings) {
        Row first = table.rows().get(0);
        if (table.separator() == ',' && table.rows().stream().allMatch(BareColumns::couldBeOneNumber)) {
            throw Findings.refusal(
                    first.number(),
                    Row.quoted(String.join(",", first.cells())) + " could be one length, or a length and a quantity."
                            + ADD_A_HEADER);
        }
        Map<Field, Integer> places = new BareColumns(table.rows()).places();
        findings.note("There is no header, so "
                + places.entrySet().stream()
                        .map(place -> "column " + Row.letterOf(place.getValue()) + " is read as the "
                                + place.getKey().word())
                        .collect(Collectors.joining(", "))
                + ".");
        return new Columns(null, table.rows(), places, Map.of());
    }

    private static boolean couldBeOneNumber(Row row) {
        return row.cells().size() <= 2 && row.filledCells().allMatch(Numerals::isWhole);
    }

    private Map<Field, Integer> places() {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        Map<Boolean, List<Integer>> byNumeric = IntStream.range(0, width)
                .boxed()
                .filter(column -> !cellsOf(column).isEmpty())
                .collect(Collectors.partitioningBy(this::isNumeric));
        List<Integer> numbers = byNumeric.getOrDefault(true, List.of());
        requireNoUnknownHeader(numbers);
        Map<Field, Integer> places = new EnumMap<>(Field.class);
        for (int column : byNumeric.getOrDefault(false, List.of())) {
            boolean holdsUnits =
                    cellsOf(column).stream().allMatch(cell -> UnitName.of(cell).isPresent());
            places.putIfAbsent(holdsUnits ? Field.UNIT : Field.NAME, column);
        }
        List<Field> fields = fieldsOf(numbers);
        for (int index = 0; index < fields.size(); index++) {
            places.put(fields.get(index), numbers.get(index));
        }
        return places;
    }

    private void requireNoUnknownHeader(List<Integer> numbers) {
        if (numbers.stream()
                .anyMatch(column -> Numerals.startsWithDigit(rows.get(0).cell(column)))) {
            return;
        }
        Row likeliest = Collections.max(
                rows.stream()
                        .takeWhile(row ->
                                row.equals(rows.get(0)) || row.filledCells().noneMatch(Numerals::startsWithDigit))
                        .toList(),
                Comparator.comparingLong(row -> row.filledCells().count()));
        throw Findings.refusal(
                likeliest.number(),
                "no heading in " + likeliest.shown()
                        + " is the length. Call that column \"length\", or with its unit \"length (cm)\", and separate the "
                        + "columns with commas, semicolons or tabs.");
    }

    private List<Field> fieldsOf(List<Integer> numbers) {
        if (numbers.size() == 1) {
            return List.of(Field.LENGTH);
        }
        List<String> first = cellsOf(numbers.get(0));
        List<String> last = cellsOf(numbers.get(numbers.size() - 1));
        // Lengths of 1 and 2 are likely enough, unless there are numbers to spare.
        boolean startsWithRowNumbers = first.size() > (numbers.size() > 2 ? 1 : 2) && Numerals.countUp(first);
        boolean endsWithCounts = areCounts(last) && !startsWithRowNumbers;
        if (numbers.size() == 2 && endsWithCounts) {
            return List.of(Field.LENGTH, Field.QUANTITY);
        }
        if (numbers.size() == 3 && endsWithCounts) {
            return List.of(Field.LENGTH, Field.WIDTH, Field.QUANTITY);
        }
        if (numbers.size() == 2
                && !first.stream().allMatch(Numerals::isWhole)
                && !last.stream().allMatch(Numerals::isWhole)) {
            return List.of(Field.LENGTH, Field.WIDTH);
        }
        throw Findings.refusal(
                rows.get(0).number(),
                "there is no header, and the numbers in " + rows.get(0).shown()
                        + " could be lengths, widths or quantities." + ADD_A_HEADER);
    }

    private static boolean areCounts(List<String> cells) {
        return cells.stream().allMatch(cell -> Numerals.isWhole(cell) || !Numerals.startsWithDigit(cell))
                && cells.stream()
                        .filter(Numerals::isWhole)
                        .anyMatch(cell -> new BigInteger(cell).compareTo(USUAL_QUANTITY) <= 0);
    }

    /** A faulty cell or two leave a column numeric, so that they are reported in their rows. */
    private boolean isNumeric(int column) {
        List<String> cells = cellsOf(column);
        return 2 * cells.stream().filter(Numerals::isFigure).count() >= cells.size();
    }

    private List<String> cellsOf(int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
