package com.rollquote.packing.exact;

/**
 * Constraints that help the search, and leave some plan if there is any. All rules must hold together: each must be one
 * that a plan can be brought to keep without breaking the others.
 */
@FunctionalInterface
public interface Rule {
    void addTo(LayoutModel model);

    /** False if it is sound only where the plan lies on one roll. */
    default boolean holdsOnSeveralRolls() {
        return true;
    }
}
