package com.rollquote.cutstock.solver;

import com.rollquote.model.solving.StopSignal;

/** Counts work in inner-loop steps, and unwinds the search soon after the stop signal is raised. */
final class Watch {
    private static final long STEPS_BETWEEN_LOOKS = 20_000;

    private final StopSignal stop;
    private long spent;
    private long nextLook;

    Watch(StopSignal stop) {
        this.stop = stop;
    }

    void spend(long steps) {
        spent += steps;
        if (spent >= nextLook) {
            nextLook = spent + STEPS_BETWEEN_LOOKS;
            if (stop.isRaised()) {
                throw new Stopped();
            }
        }
    }

    /** A clock that runs the same on every machine, so that a seed always gives the same search. */
    long spent() {
        return spent;
    }

    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Stopped() {
            super(null, null, false, false);
        }
    }
}
