package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Refuses to pass over a column that may be part of the cuts after all, since that would make the quote short. */
final class SpareColumns {
    private final Columns columns;

    SpareColumns(Columns columns) {
        this.columns = columns;
    }

    /** Why a column that holds no field cannot be ignored, if it cannot. */
    Optional<String> doubtAbout(Heading spare, List<String> cells) {
        if (cells.isEmpty()) {
            return Optional.empty();
        }
        if (!columns.has(Field.QUANTITY) && (spare.mentions(Field.QUANTITY) || holdsUnknownCounts(spare, cells))) {
            return Optional.of("could be the quantity. If it is, call it \"quantity\"; if not, "
                    + "remove it or add a column of that name.");
        }
        if (!columns.has(Field.WIDTH) && spare.mentions(Field.WIDTH) && !spare.isAboutSomethingElse()) {
            return Optional.of("could be the width. If it is, call it \"width\"; if not, remove it.");
        }
        return Stream.of(Field.LENGTH, Field.WIDTH)
                .filter(field -> couldContinue(field, spare) && cells.stream().anyMatch(Numerals::isFigure))
                .map(field -> "could be the rest of the " + field.word()
                        + ". If it is, put both parts in one cell, as in 8' 6\" or 2 m 60; if not, remove it.")
                .findFirst();
    }

    private boolean holdsUnknownCounts(Heading spare, List<String> cells) {
        boolean numbersRows =
                spare.column() < columns.places().getOrDefault(Field.LENGTH, 0) && Numerals.countUp(cells);
        return spare.unit() == null
                && !spare.isAboutSomethingElse()
                && !spare.mentions(Field.LENGTH)
                && !spare.mentions(Field.WIDTH)
                && cells.stream().allMatch(Notation::isCount)
                && !numbersRows;
    }

    /** Inches beside feet, under their unit alone or under the empty half of a merged heading. */
    private boolean couldContinue(Field field, Heading spare) {
        if (!Integer.valueOf(spare.column() - 1).equals(columns.places().get(field))) {
            return false;
        }
        Unit ofField = columns.units().get(field);
        Unit ofSpare = spare.unit();
        if (ofSpare == null) {
            return spare.text().isEmpty();
        }
        return spare.words().isEmpty() && (ofField == null || ofField.one().exceeds(ofSpare.one()));
    }
}
