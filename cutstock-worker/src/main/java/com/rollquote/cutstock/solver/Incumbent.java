package com.rollquote.cutstock.solver;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The best plan and bound so far. Tells the listener of each gain. */
final class Incumbent {
    private final Consumer<Cutting> listener;
    private Cutting best;
    private long rolls;

    private Incumbent(Cutting first, Consumer<Cutting> listener) {
        this.listener = listener;
        best = first;
        rolls = first.plan().rolls();
    }

    /** The better plan and the higher bound of the two. */
    static Incumbent of(Cutting first, @Nullable Cutting earlier, Consumer<Cutting> listener) {
        Cutting best = earlier == null
                ? first
                : new Cutting(
                        first.plan().rolls() < earlier.plan().rolls() ? first.plan() : earlier.plan(),
                        Math.max(first.lowerBound(), earlier.lowerBound()));
        Incumbent incumbent = new Incumbent(best, listener);
        if (!best.equals(earlier)) {
            incumbent.announce(best);
        }
        return incumbent;
    }

    Cutting best() {
        return best;
    }

    long rolls() {
        return rolls;
    }

    long bound() {
        return best.lowerBound();
    }

    boolean isProven() {
        return rolls == bound();
    }

    void raiseBound(long bound) {
        if (bound > bound()) {
            announce(new Cutting(best.plan(), bound));
        }
    }

    /** For a search of all plans. */
    Scoreboard scoreboard(Function<List<Lot>, CuttingPlan> toPlan) {
        return new Board(toPlan, this::raiseBound);
    }

    /** For a search of some plans only, whose bounds say nothing of the others. */
    Scoreboard scoreboardOfPart(Function<List<Lot>, CuttingPlan> toPlan) {
        return new Board(toPlan, bound -> {});
    }

    private void announce(Cutting better) {
        rolls = better.plan().rolls();
        if (better.lowerBound() > rolls) {
            throw new IllegalStateException("A plan of " + rolls + " rolls beats the bound " + better.lowerBound());
        }
        best = better;
        listener.accept(better);
    }

    private final class Board implements Scoreboard {
        private final Function<List<Lot>, CuttingPlan> toPlan;
        private final LongConsumer shareBound;
        private long bound = best.lowerBound();

        Board(Function<List<Lot>, CuttingPlan> toPlan, LongConsumer shareBound) {
            this.toPlan = toPlan;
            this.shareBound = shareBound;
        }

        @Override
        public long rolls() {
            return rolls;
        }

        @Override
        public long bound() {
            return bound;
        }

        @Override
        public void offer(List<Lot> plan) {
            announce(new Cutting(toPlan.apply(plan), best.lowerBound()));
        }

        @Override
        public void raiseBound(long higher) {
            bound = Math.max(bound, higher);
            shareBound.accept(higher);
        }
    }
}
