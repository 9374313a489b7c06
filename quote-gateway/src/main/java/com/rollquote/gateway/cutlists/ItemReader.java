package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Unit;
import com.rollquote.model.reading.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads every row of a table into an item, a note or a fault. */
final class ItemReader {
    /** Enough for a number of yards to read back as the same nanometre. */
    private static final int DECIMALS = 10;

    private static final Set<String> NO_WIDTH = Set.of("", "-", "–", "—");

    private final Findings findings = new Findings();
    private final Columns columns;
    private final Notation notation;
    private final Unit unit;

    private ItemReader(Table table, Unit unit) {
        this.unit = unit;
        columns = Columns.of(table, findings);
        notation = new Notation(
                Stream.of(Field.LENGTH, Field.WIDTH, Field.QUANTITY)
                        .flatMap(field -> columns.body().stream().map(row -> columns.cell(row, field))),
                table.separator());
    }

    static CutList read(Table table, Unit unit) {
        return new ItemReader(table, unit).readRows(table.separator());
    }

    private CutList readRows(char separator) {
        RowCheck check = new RowCheck(columns, separator, findings);
        List<Row> rows = columns.body();
        List<CutList.Item> items = new ArrayList<>();
        for (Row row : rows) {
            boolean isLast = row.number() == rows.get(rows.size() - 1).number();
            if (check.isCut(row) && !(isLast && isUnlabelledTotal(row, items))) {
                item(row).ifPresent(items::add);
            }
            if (items.size() > Limits.CUT_LIST_LINES) {
                throw Findings.tooManyLines(row);
            }
        }
        findings.throwIfAny();
        if (items.isEmpty()) {
            throw Findings.refusal("The list has no cuts. Give a row for each below the header.");
        }
        if (strips(items) > Limits.CUT_LIST_STRIPS) {
            throw Findings.refusal(String.format(
                    Locale.ROOT,
                    "The list has %,d strips, but the limit is %,d.",
                    strips(items),
                    Limits.CUT_LIST_STRIPS));
        }
        return new CutList(items, findings.notes());
    }

    private Optional<CutList.Item> item(Row row) {
        Optional<String> name = cell(row, Field.NAME, ItemReader::name);
        Optional<BigDecimal> length = cell(row, Field.LENGTH, cell -> size(row, Field.LENGTH));
        Optional<BigDecimal> width = NO_WIDTH.contains(columns.cell(row, Field.WIDTH))
                ? Optional.empty()
                : cell(row, Field.WIDTH, cell -> size(row, Field.WIDTH));
        Optional<Integer> quantity = cell(row, Field.QUANTITY, cell -> cell.isEmpty() ? 1 : notation.quantity(cell));
        if (columns.has(Field.QUANTITY) && columns.cell(row, Field.QUANTITY).isEmpty()) {
            findings.note(row, "the quantity is empty, and is read as 1.");
        }
        return name.isPresent() && length.isPresent() && quantity.isPresent()
                ? Optional.of(
                        new CutList.Item(row.number(), name.get(), length.get(), width.orElse(null), quantity.get()))
                : Optional.empty();
    }

    private <T> Optional<T> cell(Row row, Field field, Function<String, T> reader) {
        String cell = columns.cell(row, field);
        try {
            if (cell.indexOf(Encoding.UNREADABLE) >= 0) {
                throw new CellException(
                        "has bytes that are no letters in the file's encoding. Type it again and save "
                                + "the file as CSV UTF-8, or send its charset, as in Content-Type: text/csv; charset=windows-1252");
            }
            return Optional.of(reader.apply(cell));
        } catch (CellException e) {
            findings.fault(row, field, cell, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static String name(String cell) {
        if (cell.length() > Limits.TEXT_CHARACTERS) {
            throw new CellException("is past the limit of " + Limits.TEXT_CHARACTERS + " characters. Shorten it");
        }
        return cell;
    }

    /** Six decimals would turn 8' 4" into a little less, which is short, or a little more, which fits no such roll. */
    private BigDecimal size(Row row, Field field) {
        String cell = columns.cell(row, field);
        if (cell.isEmpty()) {
            throw new CellException("leaves nothing to cut for " + row.shown() + ". Give the length or remove the row");
        }
        BigDecimal size = notation.length(cell, unitOf(row, field))
                .toDecimal()
                .divide(unit.one().toDecimal(), DECIMALS, RoundingMode.CEILING)
                .stripTrailingZeros();
        return size.setScale(Math.max(0, size.scale()), RoundingMode.UNNECESSARY);
    }

    private Unit unitOf(Row row, Field field) {
        Unit ofColumn = columns.units().get(field);
        String cell = columns.cell(row, Field.UNIT);
        if (cell.isEmpty()) {
            return ofColumn == null ? unnamedUnit(row, field) : ofColumn;
        }
        Unit ofRow = UnitName.of(cell)
                .orElseThrow(() -> new CellException(
                        "has the unknown unit " + Row.quoted(cell) + " beside it. Use mm, cm, m, in, ft or yd"));
        if (ofColumn != null && ofColumn != ofRow) {
            throw new CellException("is in " + ofColumn.wireName() + " by its heading, but in " + ofRow.wireName()
                    + " by its row. Keep one of them");
        }
        return ofRow;
    }

    /** Beside "Length (m)", a bare "Width" may well be in metres too. */
    private Unit unnamedUnit(Row row, Field field) {
        Unit ofOtherSide = columns.units().get(field == Field.LENGTH ? Field.WIDTH : Field.LENGTH);
        if (ofOtherSide != null && ofOtherSide != unit && Numerals.isBare(columns.cell(row, field))) {
            throw new CellException("could be in " + ofOtherSide.wireName() + ", like the other side, or in "
                    + unit.wireName() + ". Put the unit in its heading");
        }
        return unit;
    }

    /** A last row with no name of a cut, below named cuts, may be their sums. */
    private boolean isUnlabelledTotal(Row row, List<CutList.Item> above) {
        String name = columns.cell(row, Field.NAME);
        if (above.size() < 2
                || !(name.isEmpty() || RowCheck.beginsLikeTotal(name))
                || above.stream().anyMatch(item -> item.name().isEmpty())) {
            return false;
        }
        boolean sumsQuantities = columns.cell(row, Field.QUANTITY).equals(Long.toString(strips(above)));
        boolean sumsLengths = sumsLengths(row, above);
        if (sumsQuantities && (sumsLengths || columns.cell(row, Field.LENGTH).isEmpty())) {
            findings.note(row, row.shown() + " is read as a total, and left out.");
            return true;
        }
        if (sumsLengths) {
            findings.fault(
                    row,
                    row.shown()
                            + " could be a cut, or the total of those above. Give it a name, or call it \"Total\".");
        }
        return sumsLengths;
    }

    private boolean sumsLengths(Row row, List<CutList.Item> above) {
        try {
            BigDecimal once = size(row, Field.LENGTH);
            BigDecimal byQuantity = once;
            for (CutList.Item item : above) {
                once = once.subtract(item.length());
                byQuantity = byQuantity.subtract(item.length().multiply(BigDecimal.valueOf(item.quantity())));
            }
            BigDecimal rounding = BigDecimal.valueOf(strips(above), DECIMALS);
            return once.abs().min(byQuantity.abs()).compareTo(rounding) <= 0;
        } catch (CellException noLength) {
            return false;
        }
    }

    private static long strips(List<CutList.Item> items) {
        return items.stream().mapToLong(CutList.Item::quantity).sum();
    }
}
