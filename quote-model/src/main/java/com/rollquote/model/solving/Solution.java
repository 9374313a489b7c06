package com.rollquote.model.solving;

import com.rollquote.model.plan.Plan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what is proven about it.
 *
 * @param lowerBounds by product index, the least material that any plan takes of it; a product that cannot serve, or
 *     that no wall uses, has no entry
 * @param notes sentences for the customer
 * @param finished whether nothing is left to search
 * @param checkpoint what the solver needs to go on from here, in its own format
 */
public record Solution(
        Plan plan,
        Map<Integer, Long> lowerBounds,
        List<String> notes,
        boolean finished,
        @Nullable String checkpoint) {
    public Solution {
        lowerBounds = Collections.unmodifiableMap(new TreeMap<>(lowerBounds));
        notes = List.copyOf(notes);
    }
}
