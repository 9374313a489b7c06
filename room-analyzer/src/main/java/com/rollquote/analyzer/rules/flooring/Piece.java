package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;

/** What a piece covers, and what is cut for it. */
record Piece(Region covers, Region cut) {
    Piece turnedBy(Rotation rotation) {
        return new Piece(covers.turnedBy(rotation), cut.turnedBy(rotation));
    }

    boolean isRectangle() {
        return covers.contains(covers.bounds());
    }
}
