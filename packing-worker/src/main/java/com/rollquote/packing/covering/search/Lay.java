package com.rollquote.packing.covering.search;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;

/** A piece on an endless roll. Its floor, turned by {@code rotation} and moved by {@code shift}, is its {@code cut}. */
public record Lay(Rotation rotation, Region cut, Point shift) {
    public Region covers() {
        return cut.movedBy(shift.turnedBy(Rotation.HALF)).turnedBy(rotation.reversed());
    }

    /** The same piece for the same floor, cut from elsewhere. */
    public Lay movedBy(Point distance) {
        return new Lay(rotation, cut.movedBy(distance), shift.plus(distance));
    }
}
