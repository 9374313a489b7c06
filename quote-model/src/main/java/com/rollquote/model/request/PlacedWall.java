package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;

/** A wall with its index in the room, and where it lies along the room's walls laid end to end. */
public record PlacedWall(int index, Span along, Wall wall) {
    /** The part of this wall that a span along the room overlaps, measured from the wall's own left edge. */
    public Span partUnder(Span alongRoom) {
        return alongRoom.within(along).shiftedBy(Length.ZERO.minus(along.from()));
    }
}
