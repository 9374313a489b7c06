package com.rollquote.model.plan;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;

/**
 * A strip of wallpaper: where it hangs, and where it is cut.
 *
 * @param roll counts from 0 among the rolls of its product
 * @param start measured from a pattern mark, or for a free match from the roll's start
 */
public record HungStrip(@JsonUnwrapped WallStrip place, int product, int roll, Length start) {
    public Span onRoll() {
        return Span.starting(start, place.length());
    }
}
