package com.rollquote.model.demand;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.List;

/** Some walls of one product, and the ways to hang them. Exactly one of the ways is cut. */
public record Hanging(int product, List<Way> ways) {
    public Hanging {
        ways = List.copyOf(ways);
    }

    /** One layout of the columns. */
    public record Way(List<PhasedStrip> strips) {
        public Way {
            strips = List.copyOf(strips);
        }
    }

    /** A strip, and how far past a pattern mark it must start for the pattern to match. */
    public record PhasedStrip(WallStrip strip, Length phase) {
        /** Where it lies on a roll, measured from the last mark before it. */
        public Span fromMark() {
            return Span.starting(phase, strip.length());
        }
    }
}
