package com.rollquote.model.geometry;

/** A straight piece of line. */
public record Line(Point from, Point to) {
    public Line turnedBy(Rotation rotation) {
        return new Line(from.turnedBy(rotation), to.turnedBy(rotation));
    }
}
