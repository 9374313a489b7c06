package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.packing.covering.search.UnitFractions.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Covers a rectangle from a rectangular sheet with full strips and bands. The band of 1/p takes a p-th of the floor's length
 * off the sheet, slit into p pieces that are laid end to end.
 *
 * @param floor already turned by the rotation
 * @param axis the direction in which the strips run
 */
record Bands(CoveringProblem problem, Rectangle floor, Rotation rotation, Rectangle sheet, Axis axis) {
    /** Fractions only pick the candidates, which are then measured exactly. */
    private static final double TOLERANCE = 1e-12;

    /** No sum of the table reaches 3. */
    private static final int MOST_STRIPS_REPLACED = 3;

    /** On a coarse grid nearly every sum fails once it is rounded. */
    private static final int MOST_MISSES = 32;

    /** The covering with the fewest pieces, if there is one within the limit. */
    Optional<List<Lay>> within(int limit) {
        UnitFractions table = UnitFractions.TABLE;
        double needed = ratio(axis.across(floor), axis.across(sheet));
        double available = ratio(axis.along(sheet), axis.along(floor));
        if (needed > limit || needed > available + TOLERANCE) {
            return Optional.empty();
        }
        List<Integer> best = null;
        int allowed = limit;
        int mostStrips = (int) Math.ceil(needed);
        for (int strips = mostStrips; strips >= Math.max(0, mostStrips - MOST_STRIPS_REPLACED); strips--) {
            int index = table.atLeast(needed - strips - TOLERANCE);
            int misses = 0;
            while (index < table.size()
                    && misses < MOST_MISSES
                    && strips + table.get(index).value() <= available + TOLERANCE) {
                Sum sum = table.get(index);
                if (strips + sum.pieces() > allowed) {
                    index = table.nextCheaper(index);
                    continue;
                }
                List<Integer> bands = new ArrayList<>(Collections.nCopies(strips, 1));
                bands.addAll(sum.denominators());
                if (fit(bands)) {
                    best = bands;
                    allowed = strips + sum.pieces() - 1;
                } else {
                    misses++;
                    index++;
                }
            }
        }
        return Optional.ofNullable(best).map(this::lay);
    }

    private boolean fit(List<Integer> bands) {
        Length length = Length.ZERO;
        Length width = Length.ZERO;
        for (int parts : bands) {
            length = length.plus(joint(1, parts));
            width = width.plus(widthOf(parts));
        }
        return !length.exceeds(axis.along(sheet).length())
                && !axis.across(floor).length().exceeds(width);
    }

    private List<Lay> lay(List<Integer> bands) {
        List<Lay> lays = new ArrayList<>();
        Length onSheet = axis.along(sheet).from();
        Length onFloor = axis.across(floor).from();
        for (int parts : bands) {
            Span lane = Span.starting(onFloor, widthOf(parts)).within(axis.across(floor));
            for (int part = 0; part < parts; part++) {
                Span stretch = new Span(joint(part, parts), joint(part + 1, parts));
                Rectangle covers = axis.box(stretch.shiftedBy(axis.along(floor).from()), lane);
                Rectangle cut = axis.box(
                        Span.starting(onSheet, stretch.length()),
                        Span.starting(
                                axis.across(sheet).from().plus(lane.length().times(part)), lane.length()));
                if (stretch.length().isPositive() && lane.length().isPositive()) {
                    lays.add(new Lay(
                            rotation, Region.of(List.of(cut)), cut.lowCorner().minus(covers.lowCorner())));
                }
            }
            onSheet = onSheet.plus(joint(1, parts));
            onFloor = lane.to();
        }
        return lays;
    }

    /** Where along the floor so many of a band's pieces end. The first piece is the longest. */
    private Length joint(int done, int parts) {
        Length whole = axis.along(floor).length();
        Length step = problem.resolution();
        return Length.min(whole, step.times(whole.times(done).ceilDiv(step.times(parts))));
    }

    private Length widthOf(int parts) {
        Length whole = axis.across(sheet).length();
        Length step = problem.resolution();
        return parts == 1 ? whole : step.times(whole.floorDiv(step.times(parts)));
    }

    private static double ratio(Span one, Span other) {
        return (double) one.length().nanometres() / (double) other.length().nanometres();
    }
}
