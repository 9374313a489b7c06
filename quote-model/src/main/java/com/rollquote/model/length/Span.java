package com.rollquote.model.length;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The part of a line between two positions. */
public record Span(Length from, Length to) {
    public static Span starting(Length from, Length length) {
        return new Span(from, from.plus(length));
    }

    public Length length() {
        return to.minus(from);
    }

    public boolean contains(Span other) {
        return !from.exceeds(other.from) && !other.to.exceeds(to);
    }

    /** Spans that only touch do not overlap. */
    public boolean overlaps(Span other) {
        return to.exceeds(other.from) && other.to.exceeds(from);
    }

    public boolean touches(Span other) {
        return !other.from.exceeds(to) && !from.exceeds(other.to);
    }

    /** The part that lies within an overlapping span. */
    public Span within(Span other) {
        return new Span(Length.max(from, other.from), Length.min(to, other.to));
    }

    public Span shiftedBy(Length distance) {
        return new Span(from.plus(distance), to.plus(distance));
    }

    /** What remains, in order, once the given spans are taken out. */
    public List<Span> without(Collection<Span> removed) {
        List<Span> remains = new ArrayList<>();
        Length reached = from;
        for (Span gap : removed.stream()
                .filter(this::overlaps)
                .sorted(Comparator.comparing(Span::from))
                .toList()) {
            if (gap.from.exceeds(reached)) {
                remains.add(new Span(reached, gap.from));
            }
            reached = Length.max(reached, gap.to);
        }
        if (to.exceeds(reached)) {
            remains.add(new Span(reached, to));
        }
        return remains;
    }
}
