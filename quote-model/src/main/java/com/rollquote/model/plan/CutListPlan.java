package com.rollquote.model.plan;

import com.rollquote.model.length.Length;
import java.util.List;

/** A cut list laid on rolls of one product.  */
public record CutListPlan(int product, List<Rolls> rolls) implements Plan {
    public CutListPlan {
        rolls = List.copyOf(rolls);
    }

    /** Rolls that are cut alike. */
    public record Rolls(long count, List<Cut> cuts) {
        public Rolls {
            cuts = List.copyOf(cuts);
        }
    }

    /** One strip on a roll, by its index in the request's list. */
    public record Cut(int strip, Length start, Length length) {}

    public long rollCount() {
        return rolls.stream().mapToLong(Rolls::count).sum();
    }
}
