package com.rollquote.benchmarks.cutstock;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.cutstock.quoting.CutstockQuoteSolver;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Objective;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;

/**
 * What one method made of one case.
 *
 * @param rolls of its checked plan, if it found one
 */
record Attempt(OptionalLong rolls, long bound, double seconds) {
    /** Runs the worker's solver as a quote does, with the solves behind its notes, and checks the plan. */
    static Attempt bySolver(QuoteRequest request, Duration limit, long seed) {
        Assignment assignment = new Assignment(request, TradeRules.demandOf(request), null, seed);
        long began = System.nanoTime();
        Solution solution = new CutstockQuoteSolver().solve(assignment, StopSignal.after(limit), better -> {});
        double seconds = secondsSince(began);
        PlanCheck.verify(request, solution);
        Objective objective =
                Appraisal.of(request, solution, Duration.ZERO).summary().objective();
        return new Attempt(
                OptionalLong.of(Objects.requireNonNull(objective.value()).longValueExact()),
                objective.lowerBound().longValueExact(),
                seconds);
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    boolean isProven() {
        return rolls.isPresent() && rolls.getAsLong() == bound;
    }

    boolean contradicts(long optimum) {
        return bound > optimum || rolls.orElse(optimum) < optimum;
    }
}
