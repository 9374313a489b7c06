package com.rollquote.model.check;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A room's floor, to ask what lies inside it. Where a slanted wall crosses a line is found in doubles, which within 10 km
 * of the origin are right to a hundredth of a nanometre.
 */
final class Floor {

    /** A plan rounds such a crossing to the nanometre. */
    static final Length ROUNDING = new Length(2);

    private final List<Point> corners;

    Floor(Outline outline) {
        corners = outline.corners();
    }

    /** The floor mirrored in the line x = y, so that its chords run across the roll. */
    Floor transposed() {
        return new Floor(new Outline(corners.stream().map(Floor::transposed).toList()));
    }

    static Point transposed(Point point) {
        return new Point(point.y(), point.x());
    }

    /** The stretches of the line at y that have floor on both sides, in order. */
    List<Span> chordsAt(Length y) {
        List<Span> above = stretchesBeside(y, true);
        return stretchesBeside(y, false).stream()
                .flatMap(below -> above.stream().filter(below::overlaps).map(below::within))
                .toList();
    }

    /** Whether more of the box than a rounding error is floor. */
    boolean overlaps(Rectangle box) {
        Span x = shrunk(box.x());
        Span y = shrunk(box.y());
        if (!x.length().isPositive() || !y.length().isPositive()) {
            return false;
        }
        for (int corner = 0; corner < corners.size(); corner++) {
            if (passesThrough(corners.get(corner), after(corner), x, y)) {
                return true;
            }
        }
        return stretchesBeside(y.from(), true).stream().anyMatch(x::overlaps);
    }

    /** The walls that run along the roll, each as a rectangle of no width. */
    List<Rectangle> wallsAlong() {
        return IntStream.range(0, corners.size())
                .filter(corner -> corners.get(corner).y().equals(after(corner).y()))
                .mapToObj(corner -> Rectangle.around(List.of(corners.get(corner), after(corner))))
                .toList();
    }

    private static Span shrunk(Span span) {
        return new Span(span.from().plus(ROUNDING), span.to().minus(ROUNDING));
    }

    private static boolean passesThrough(Point a, Point b, Span x, Span y) {
        Span heights = between(a.y(), b.y());
        if (!heights.overlaps(y)) {
            return false;
        }
        Span within = heights.within(y);
        return x.overlaps(
                a.y().equals(b.y())
                        ? between(a.x(), b.x())
                        : between(crossing(a, b, within.from()), crossing(a, b, within.to())));
    }

    private List<Span> stretchesBeside(Length y, boolean above) {
        List<Length> crossings = new ArrayList<>();
        for (int corner = 0; corner < corners.size(); corner++) {
            Point a = corners.get(corner);
            Point b = after(corner);
            if (above ? a.y().exceeds(y) != b.y().exceeds(y) : y.exceeds(a.y()) != y.exceeds(b.y())) {
                crossings.add(crossing(a, b, y));
            }
        }
        Collections.sort(crossings);
        return IntStream.range(0, crossings.size() / 2)
                .mapToObj(pair -> new Span(crossings.get(2 * pair), crossings.get(2 * pair + 1)))
                .filter(stretch -> stretch.length().isPositive())
                .toList();
    }

    /** The x at which the line through two points reaches y. */
    static Length crossing(Point a, Point b, Length y) {
        double share = (double) y.minus(a.y()).nanometres() / b.y().minus(a.y()).nanometres();
        return a.x().plus(new Length(Math.round(share * b.x().minus(a.x()).nanometres())));
    }

    static Span between(Length one, Length other) {
        return new Span(Length.min(one, other), Length.max(one, other));
    }

    private Point after(int corner) {
        return corners.get((corner + 1) % corners.size());
    }
}
