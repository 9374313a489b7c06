package com.rollquote.model.demand;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Some walls of one product, and the ways to hang them. Exactly one of the ways is cut. */
public record Hanging(int product, List<Way> ways) {
    public Hanging {
        ways = List.copyOf(ways);
    }

    public Tally tally() {
        return new Tally(product, ways.stream().map(Way::counts).toList());
    }

    /** One layout of the columns. */
    public record Way(List<PhasedStrip> strips) {
        public Way {
            strips = List.copyOf(strips);
        }

        /** The strips in groups of one length and phase. */
        public List<List<PhasedStrip>> alike() {
            return List.copyOf(strips.stream()
                    .collect(Collectors.groupingBy(PhasedStrip::fromMark, LinkedHashMap::new, Collectors.toList()))
                    .values());
        }

        /** One count for each group of {@link #alike}, in the same order. */
        public List<Tally.Count> counts() {
            return alike().stream()
                    .map(group -> new Tally.Count(
                            group.get(0).strip().length(), group.get(0).phase(), group.size()))
                    .toList();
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
