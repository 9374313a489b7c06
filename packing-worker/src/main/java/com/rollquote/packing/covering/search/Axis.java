package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.length.Span;

/** A direction on the roll, so that one piece of code serves both. */
public enum Axis {
    X,
    Y;

    public Span along(Rectangle box) {
        return this == X ? box.x() : box.y();
    }

    public Span across(Rectangle box) {
        return this == X ? box.y() : box.x();
    }

    public Rectangle box(Span along, Span across) {
        return this == X ? new Rectangle(along, across) : new Rectangle(across, along);
    }
}
