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

    Rectangle turnedBy(Rotation rotation) {
        Point one = lowCorner().turnedBy(rotation);
        Point other = new Point(x.to(), y.to()).turnedBy(rotation);
        return new Rectangle(
                new Span(Length.min(one.x(), other.x()), Length.max(one.x(), other.x())),
                new Span(Length.min(one.y(), other.y()), Length.max(one.y(), other.y())));
    }

    /** Adds the rectangles that are left of this one once the hole is taken out. */
    void addOutside(Rectangle hole, List<Rectangle> left) {
        if (!x.overlaps(hole.x) || !y.overlaps(hole.y)) {
            left.add(this);
            return;
        }
        if (hole.x.from().exceeds(x.from())) {
            left.add(new Rectangle(new Span(x.from(), hole.x.from()), y));
        }
        if (x.to().exceeds(hole.x.to())) {
            left.add(new Rectangle(new Span(hole.x.to(), x.to()), y));
        }
        if (hole.y.from().exceeds(y.from())) {
            left.add(new Rectangle(x.within(hole.x), new Span(y.from(), hole.y.from())));
        }
        if (y.to().exceeds(hole.y.to())) {
            left.add(new Rectangle(x.within(hole.x), new Span(hole.y.to(), y.to())));
        }
    }

    Rectangle transposed() {
        return new Rectangle(y, x);
    }

    private static Span spanOf(List<Length> positions) {
        return new Span(Collections.min(positions), Collections.max(positions));
    }
}
