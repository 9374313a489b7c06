package com.rollquote.model.check;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;

/**
 * A straight stretch where two pieces meet, in a turned room. Joins across the roll are held with x and y swapped, so that
 * both kinds are checked alike.
 *
 * @param line the y at which it runs
 */
record Join(Length line, Span span) {

    /** Of two points on one line y = const. */
    static Join between(Point from, Point to) {
        return new Join(from.y(), Floor.between(from.x(), to.x()));
    }

    /** Whether this join across the roll lies at either end of the bounds. */
    boolean borders(Rectangle bounds) {
        return span.overlaps(bounds.y())
                && (line.equals(bounds.x().from()) || line.equals(bounds.x().to()));
    }
}
