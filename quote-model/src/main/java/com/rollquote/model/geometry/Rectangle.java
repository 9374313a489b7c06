package com.rollquote.model.geometry;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** A rectangle with sides along the axes, or a piece of a line along one of them. */
public record Rectangle(Span x, Span y) {
    public static Rectangle around(Collection<Point> points) {
        return new Rectangle(
                spanOf(points.stream().map(Point::x).toList()),
                spanOf(points.stream().map(Point::y).toList()));
    }

    public Length length() {
        return x.length();
    }

    public Length width() {
        return y.length();
    }

    public Point lowCorner() {
        return new Point(x.from(), y.from());
    }

    public Outline outline() {
        return Outline.rectangle(length(), width()).movedBy(lowCorner());
    }

    public boolean contains(Rectangle other) {
        return x.contains(other.x) && y.contains(other.y);
    }

    /** Whether they have any point in common, be it only a corner. */
    public boolean touches(Rectangle other) {
        return x.touches(other.x) && y.touches(other.y);
    }

    Rectangle transposed() {
        return new Rectangle(y, x);
    }

    private static Span spanOf(List<Length> positions) {
        return new Span(Collections.min(positions), Collections.max(positions));
    }
}
