package com.rollquote.packing.exact;

import com.rollquote.packing.problem.Placement;
import java.util.List;

/** Whether a problem fits in a length. */
public sealed interface Answer {
    record Fits(List<Placement> placements) implements Answer {
        public Fits {
            placements = List.copyOf(placements);
        }
    }

    /** Proven. */
    record TooShort() implements Answer {}

    /** The search was stopped, or the problem is too large for it. */
    record Unknown() implements Answer {}
}
