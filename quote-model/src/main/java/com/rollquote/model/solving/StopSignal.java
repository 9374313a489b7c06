package com.rollquote.model.solving;

import java.time.Duration;

/** Tells a solver when to give up. Solvers poll it, so it must be cheap and safe to call from any thread. */
@FunctionalInterface
public interface StopSignal {
    StopSignal NEVER = () -> false;

    boolean isRaised();

    static StopSignal after(Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        return () -> System.nanoTime() - deadline >= 0;
    }

    default StopSignal or(StopSignal other) {
        return () -> isRaised() || other.isRaised();
    }
}
