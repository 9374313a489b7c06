package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of walls that bounds a floor on the left or the right, and leans one way throughout or not at all.
 *
 * @param corners from low y to high
 */
record Side(List<Point> corners) {
    /** A step that wins less than a quarter of a square metre leaves no notch worth having. */
    private static final long SMALLEST_STEP_MM2 = 250_000;

    private static final Length MILLIMETRE = Length.millimetres(1);

    Span across() {
        return new Span(first().y(), last().y());
    }

    boolean isSlanted() {
        return !first().x().equals(last().x());
    }

    /** Where it crosses a line of y: one point, or the two neighbouring nanometres. */
    Span at(Length y) {
        int next = 1;
        while (y.exceeds(corners.get(next).y())) {
            next++;
        }
        Point from = corners.get(next - 1);
        Point to = corners.get(next);
        if (from.x().equals(to.x()) || y.equals(to.y())) {
            return new Span(to.x(), to.x());
        }
        BigDecimal sweep =
                to.x().minus(from.x()).toDecimal().multiply(y.minus(from.y()).toDecimal());
        BigDecimal rise = to.y().minus(from.y()).toDecimal();
        return new Span(
                from.x()
                        .plus(new Length(
                                sweep.divide(rise, 0, RoundingMode.FLOOR).longValueExact())),
                from.x()
                        .plus(new Length(
                                sweep.divide(rise, 0, RoundingMode.CEILING).longValueExact())));
    }

    /**
     * The bounds of each step by which a piece passes it within a strip, from low to high.
     *
     * @param clearance how far a step keeps from the strip's edges, so that it makes no thin arm
     */
    List<Rectangle> steps(Span strip, int most, Length resolution, Length clearance) {
        Span y = across().within(strip);
        Rectangle whole = bounds(y, resolution);
        long area = whole.length().floorDiv(MILLIMETRE) * whole.width().floorDiv(MILLIMETRE);
        int count = most;
        while (count > 1 && area < SMALLEST_STEP_MM2 * count * count) {
            count--;
        }
        if (count == 1) {
            return List.of(whole);
        }
        List<Rectangle> steps = new ArrayList<>();
        Length reached = y.from();
        for (int step = 1; step < count; step++) {
            Length line = y.from().plus(y.length().times(step).dividedBy(count));
            line = line.minus(line.mod(resolution));
            if (line.exceeds(reached) && strip.contains(new Span(line.minus(clearance), line.plus(clearance)))) {
                steps.add(bounds(new Span(reached, line), resolution));
                reached = line;
            }
        }
        steps.add(bounds(new Span(reached, y.to()), resolution));
        return steps;
    }

    /** Of its part within y, rounded outward to the resolution but never past its own ends. */
    Rectangle bounds(Span y, Length resolution) {
        Span low = at(y.from());
        Span high = at(y.to());
        Length left = Length.min(low.from(), high.from());
        Length right = Length.max(low.to(), high.to());
        Span rounded =
                new Span(resolution.times(left.floorDiv(resolution)), resolution.times(right.ceilDiv(resolution)));
        return new Rectangle(
                rounded.within(new Span(Length.min(first().x(), last().x()), Length.max(first().x(), last().x()))), y);
    }

    private Point first() {
        return corners.get(0);
    }

    private Point last() {
        return corners.get(corners.size() - 1);
    }
}
