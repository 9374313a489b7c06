package com.rollquote.model.solving;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Shares a solver's time among the products of a quote, so that a hard one starves none of the others. */
public final class Rounds {
    private static final Duration FIRST_TURN = Duration.ofMillis(100);
    private static final int MOST_DOUBLINGS = 10;

    /** A search of one product, which begins anew from what earlier turns found. */
    @FunctionalInterface
    public interface Search {
        void takeTurn(int product, long round, StopSignal endOfTurn);
    }

    private Rounds() {}

    /**
     * Gives the open products turns until none is left or {@code stop} is raised. Turns double in length from round to
     * round, and the last open product keeps the solver.
     *
     * @param open the products on which more search could change the quote, the most promising first
     */
    public static void run(Supplier<List<Integer>> open, StopSignal stop, Search search) {
        for (long round = 0; !stop.isRaised() && !open.get().isEmpty(); round++) {
            Duration turn = FIRST_TURN.multipliedBy(1L << Math.min(round, MOST_DOUBLINGS));
            for (int product : open.get()) {
                if (stop.isRaised()) {
                    return;
                }
                List<Integer> stillOpen = open.get();
                if (stillOpen.contains(product)) {
                    search.takeTurn(product, round, stillOpen.size() == 1 ? stop : stop.or(StopSignal.after(turn)));
                }
            }
        }
    }
}
