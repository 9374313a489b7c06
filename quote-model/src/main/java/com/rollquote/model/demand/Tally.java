package com.rollquote.model.demand;

import com.rollquote.model.length.Length;
import java.util.List;

/** A {@link Hanging} without the places of its strips: all that it takes to count rolls. */
public record Tally(int product, List<List<Count>> ways) {
    public Tally {
        ways = List.copyOf(ways);
    }

    /** Strips of one length and phase. */
    public record Count(Length length, Length phase, int strips) {}
}
