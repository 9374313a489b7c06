package com.rollquote.model.geometry;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.rollquote.model.length.Length;

/** A corner, spelt {@code [x, y]}. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
@JsonPropertyOrder({"x", "y"})
public record Point(Length x, Length y) {
    public Point plus(Point shift) {
        return new Point(x.plus(shift.x), y.plus(shift.y));
    }

    public Point minus(Point other) {
        return new Point(x.minus(other.x), y.minus(other.y));
    }

    public Point turnedBy(Rotation rotation) {
        return switch (rotation) {
            case NONE -> this;
            case QUARTER -> new Point(y.times(-1), x);
            case HALF -> new Point(x.times(-1), y.times(-1));
            case THREE_QUARTERS -> new Point(y, x.times(-1));
        };
    }

    Point transposed() {
        return new Point(y, x);
    }
}
