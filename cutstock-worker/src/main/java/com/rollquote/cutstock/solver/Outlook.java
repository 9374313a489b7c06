package com.rollquote.cutstock.solver;

/** What the rest of a patterned roll can be worth at most. */
interface Outlook {
    /** Covers all that can follow a first strip of one of the arcs' kinds. */
    void fill(Pricer.Market market, Arcs arcs);

    /** May take note that some arcs were dropped since, and then covers only what can follow this first strip. */
    void refresh(int first, Arcs arcs);

    /** Returns whether the next fill will be closer to the truth. */
    boolean sharpen();

    /** No strips between a position and the end of a window are worth more. */
    long best(int window, long position);
}
