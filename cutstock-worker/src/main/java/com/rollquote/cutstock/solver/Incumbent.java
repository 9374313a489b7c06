package com.rollquote.cutstock.solver;

import java.util.function.Consumer;

/** The best plan and bound so far. Tells the listener of each gain. */
final class Incumbent {
    private final Consumer<Cutting> listener;
    private Cutting best;
    private long rolls;

    Incumbent(Cutting first, Consumer<Cutting> listener) {
        this.listener = listener;
        best = first;
        rolls = first.plan().rolls();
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

    void offer(CuttingPlan plan) {
        if (plan.rolls() < rolls) {
            rolls = plan.rolls();
            announce(new Cutting(plan, bound()));
        }
    }

    void raiseBound(long bound) {
        if (bound > bound()) {
            announce(new Cutting(best.plan(), bound));
        }
    }

    private void announce(Cutting better) {
        if (better.lowerBound() > rolls) {
            throw new IllegalStateException("A plan of " + rolls + " rolls beats the bound " + better.lowerBound());
        }
        best = better;
        listener.accept(better);
    }
}
