package com.rollquote.model.result;

import com.rollquote.model.json.WireNamed;

/** What is known of a plan. */
public enum Verdict implements WireNamed {
    /** Proven: no plan takes less, and no other product can be cheaper. */
    OPTIMAL,
    /** The plan is valid, and a better one is not ruled out. */
    FEASIBLE,
    /** Proven: no plan fits the sheet. */
    IMPOSSIBLE,
    /** No plan was found to fit the sheet, and none is ruled out. */
    UNDECIDED;

    static Verdict ofPlan(boolean isProven) {
        return isProven ? OPTIMAL : FEASIBLE;
    }
}
