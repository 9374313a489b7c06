package com.rollquote.packing.problem;

import org.jspecify.annotations.Nullable;

/**
 * The best plan known, and a length that no plan can beat.
 *
 * @param best null only on a sheet
 */
public record Standing(@Nullable Packing best, long lowerBound) {
    public static final Standing NOTHING_KNOWN = new Standing(null, 0);

    /** Whether nothing is left to search: the plan meets the bound, or a sheet is filled or proven too small. */
    public boolean isSettledOn(Roll roll) {
        return best == null
                ? lowerBound > roll.maxLength() && roll.isSheet()
                : roll.isSheet() || best.length() <= lowerBound;
    }
}
