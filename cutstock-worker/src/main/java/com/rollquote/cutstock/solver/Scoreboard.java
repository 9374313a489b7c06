package com.rollquote.cutstock.solver;

import java.util.List;

/** Where the searches for one demand report, and learn how many rolls a plan must beat. */
interface Scoreboard {
    /** Of the best plan so far. */
    long rolls();

    /** No plan of interest has fewer rolls. */
    long bound();

    /** Takes a plan of fewer rolls than the best so far. */
    void offer(List<Lot> plan);

    void raiseBound(long bound);

    default boolean isSettled() {
        return bound() >= rolls();
    }
}
