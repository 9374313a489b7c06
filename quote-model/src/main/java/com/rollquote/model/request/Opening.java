package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;

/** A window or a door in a wall. */
public sealed interface Opening {
    Length width();

    Length height();

    /** Somewhere on its wall, so it is taken at its worst. */
    record Unplaced(Length width, Length height) implements Opening {}

    /** At a known place, measured from the wall's left edge and from the floor. */
    record Measured(Span across, Span up) implements Opening {
        @Override
        public Length width() {
            return across.length();
        }

        @Override
        public Length height() {
            return up.length();
        }
    }
}
