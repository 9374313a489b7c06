package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flight of stairs.
 *
 * @param steps the straight ones; winders come on top of them
 */
public record Stair(
        @Nullable String name,
        Length width,
        Length tread,
        Length riser,
        Length tuck,
        int steps,
        int minStepsPerPiece,
        int maxPieces,
        List<Winder> winders) {
    public Stair {
        winders = List.copyOf(winders);
        maxPieces = Math.min(maxPieces, steps / minStepsPerPiece);
    }

    /** A step that turns a corner, measured at its farthest points. */
    public record Winder(Length width, Length tread) {}

    /** What one straight step takes along the roll. */
    public Length stepLength() {
        return tread.plus(riser).plus(tuck);
    }

    /** Of the steps that it has, straight or turning. */
    public Length widest() {
        return winders.stream().map(Winder::width).reduce(steps == 0 ? Length.ZERO : width, Length::max);
    }

    public Length lengthOf(Winder winder) {
        return winder.tread().plus(riser).plus(tuck);
    }
}
