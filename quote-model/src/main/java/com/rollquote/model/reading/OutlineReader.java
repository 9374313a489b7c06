package com.rollquote.model.reading;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a shape: an {@code outline}, or a {@code length} and a {@code width}. */
final class OutlineReader {
    private static final Outline STAND_IN = Outline.rectangle(Limits.SHORTEST, Limits.SHORTEST);

    private final LengthReader lengths;
    private final boolean maySlant;

    /** Reads rectilinear shapes. */
    OutlineReader(LengthReader lengths) {
        this(lengths, false);
    }

    private OutlineReader(LengthReader lengths, boolean maySlant) {
        this.lengths = lengths;
        this.maySlant = maySlant;
    }

    static OutlineReader ofAnySimpleShape(LengthReader lengths) {
        return new OutlineReader(lengths, true);
    }

    Outline read(Value shape) {
        Value outline = shape.field("outline");
        if (!outline.isGiven()) {
            return Outline.rectangle(lengths.positive(shape.field("length")), lengths.positive(shape.field("width")));
        }
        if (shape.field("length").isGiven() || shape.field("width").isGiven()) {
            outline.refuse(
                    "outline is given beside a length or a width. Give either an outline, or a length and a width.");
        }
        List<Point> corners =
                withoutRepeats(outline.anyElements().map(this::corner).toList());
        if (outline.isSound()) {
            findFlaw(new Outline(corners))
                    .ifPresent(flaw -> outline.refuse("The outline" + shape.named(" of ") + " " + flaw + "."));
        }
        return outline.isSound() ? new Outline(corners) : STAND_IN;
    }

    Point corner(Value corner) {
        if (!corner.json().isArray() || corner.json().size() != 2) {
            return corner.refuseAsNot("a corner [x, y]", new Point(Length.ZERO, Length.ZERO));
        }
        List<Value> xy = corner.elements(2);
        return new Point(lengths.coordinate(xy.get(0)), lengths.coordinate(xy.get(1)));
    }

    /** Drawing programs close an outline by giving its first corner again. */
    private static List<Point> withoutRepeats(List<Point> corners) {
        return IntStream.range(0, corners.size())
                .filter(index -> !corners.get(index).equals(corners.get((index + 1) % corners.size())))
                .mapToObj(corners::get)
                .toList();
    }

    private Optional<String> findFlaw(Outline outline) {
        int corners = outline.corners().size();
        int fewest = maySlant ? 3 : 4;
        if (corners < fewest || corners > Limits.CORNERS) {
            return Optional.of(
                    "has " + corners + " corners, but must have from " + fewest + " to the limit of " + Limits.CORNERS);
        }
        List<Rectangle> edges = outline.edges();
        for (int edge = 0; edge < corners; edge++) {
            if (!maySlant
                    && edges.get(edge).length().isPositive()
                    && edges.get(edge).width().isPositive()) {
                return Optional.of("has a slanted edge, " + describe(outline, edge)
                        + ". Every edge must run along or across the roll");
            }
        }
        List<Edge> sides = Edge.around(outline.corners());
        // An edge that doubles back touches the next but one, so neighbours need no test of their own.
        for (int edge = 0; edge < corners; edge++) {
            for (int other = edge + 2; other < (edge == 0 ? corners - 1 : corners); other++) {
                if (edges.get(edge).touches(edges.get(other)) && sides.get(edge).meets(sides.get(other))) {
                    return Optional.of("crosses itself: the edge " + describe(outline, edge) + " meets the one "
                            + describe(outline, other) + ". List the corners in order, once round the shape");
                }
            }
        }
        if (outline.area().signum() == 0) {
            return Optional.of("has no area: its corners lie in one line");
        }
        Rectangle bounds = outline.bounds();
        boolean isWithinLimits = Stream.of(bounds.length(), bounds.width())
                .noneMatch(side -> Limits.SHORTEST.exceeds(side) || side.exceeds(Limits.LONGEST));
        return isWithinLimits ? Optional.empty() : Optional.of("must measure " + Limits.LENGTH_RANGE + " each way");
    }

    private String describe(Outline outline, int edge) {
        List<Point> corners = outline.corners();
        return "from " + describe(corners.get(edge)) + " to " + describe(corners.get((edge + 1) % corners.size()));
    }

    String describe(Length length) {
        return lengths.unit().describe(length);
    }

    String describe(Point point) {
        Unit unit = lengths.unit();
        return "[" + unit.measure(point.x()).toPlainString() + ", "
                + unit.measure(point.y()).toPlainString() + "]";
    }
}
