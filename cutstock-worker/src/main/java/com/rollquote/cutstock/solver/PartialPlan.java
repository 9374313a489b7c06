package com.rollquote.cutstock.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some rolls that are decided, and the demand that they leave. Never changed once made. */
final class PartialPlan {
    private final @Nullable PartialPlan before;
    private final List<Lot> added;
    private final long[] missing;
    private final long rolls;

    PartialPlan(long[] demand) {
        this(null, List.of(), demand, 0);
    }

    private PartialPlan(@Nullable PartialPlan before, List<Lot> added, long[] missing, long rolls) {
        this.before = before;
        this.added = added;
        this.missing = missing;
        this.rolls = rolls;
    }

    long[] missing() {
        return missing;
    }

    long rolls() {
        return rolls;
    }

    PartialPlan with(List<Lot> lots) {
        long[] left = missing.clone();
        lots.forEach(lot -> lot.cut().subtractFrom(left, lot.rolls()));
        return new PartialPlan(this, lots, left, rolls + Lot.total(lots));
    }

    List<Lot> lots() {
        Deque<List<Lot>> parts = new ArrayDeque<>();
        for (PartialPlan part = this; part != null; part = part.before) {
            parts.push(part.added);
        }
        return parts.stream().flatMap(List::stream).toList();
    }
}
