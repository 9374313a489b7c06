package com.rollquote.cutstock.solver;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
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

    Scoreboard scoreboard(Function<List<Lot>, CuttingPlan> toPlan) {
        return new Scoreboard() {
            @Override
            public long rolls() {
                return rolls;
            }

            @Override
            public long bound() {
                return best.lowerBound();
            }

            @Override
            public void offer(List<Lot> plan) {
                announce(new Cutting(toPlan.apply(plan), best.lowerBound()));
            }

            @Override
            public void raiseBound(long bound) {
                if (bound > best.lowerBound()) {
                    announce(new Cutting(best.plan(), bound));
                }
            }
        };
    }

    private void announce(Cutting better) {
        rolls = better.plan().rolls();
        if (better.lowerBound() > rolls) {
            throw new IllegalStateException("A plan of " + rolls + " rolls beats the bound " + better.lowerBound());
        }
        best = better;
        listener.accept(better);
    }
}
