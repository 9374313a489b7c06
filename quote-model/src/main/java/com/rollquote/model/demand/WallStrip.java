package com.rollquote.model.demand;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;

/**
 * A strip's place in a room.
 *
 * @param wall the wall on which its left edge lies
 * @param column counts from 0 round the room
 * @param left measured along the room's walls laid end to end, as is {@code right}
 * @param bottom the lowest height covered, as {@code top} is the highest
 * @param saved what an opening of unknown position spares
 * @param length what is cut from the roll: {@code top - bottom + trim - saved}
 */
public record WallStrip(
        int room,
        int wall,
        int column,
        Length left,
        Length right,
        Length bottom,
        Length top,
        Length saved,
        Length length) {

    public Span across() {
        return new Span(left, right);
    }

    public WallStrip shortenedBy(Length saving) {
        return new WallStrip(room, wall, column, left, right, bottom, top, saved.plus(saving), length.minus(saving));
    }

    public Span up() {
        return new Span(bottom, top);
    }
}
