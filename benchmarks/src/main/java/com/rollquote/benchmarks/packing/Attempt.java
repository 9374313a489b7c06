package com.rollquote.benchmarks.packing;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.benchmarks.cases.Case;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Summary;
import com.rollquote.model.result.Verdict;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What one method made of one case.
 *
 * @param length of its checked plan, if it found one, in the request's unit
 */
record Attempt(Optional<BigDecimal> length, BigDecimal bound, boolean isProven, double seconds) {
    static Attempt bySolver(Case one, Duration limit, int threads, long seed) {
        Assignment assignment = new Assignment(one.request(), TradeRules.demandOf(one.request()), null, seed);
        return timed(
                one,
                () -> Optional.of(
                        new PackingQuoteSolver(threads).solve(assignment, StopSignal.after(limit), better -> {})));
    }

    static Attempt byBaseline(Case one, Duration limit, int threads) {
        Job job = new Job(one);
        return timed(one, () -> PlainCpSat.solve(job.problem(), limit, threads).map(job::solutionOf));
    }

    private static Attempt timed(Case one, Supplier<Optional<Solution>> method) {
        long began = System.nanoTime();
        Optional<Solution> solution = method.get();
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if (solution.isEmpty()) {
            return new Attempt(Optional.empty(), BigDecimal.ZERO, false, seconds);
        }
        PlanCheck.verify(one.request(), solution.get());
        Summary summary =
                Appraisal.of(one.request(), solution.get(), Duration.ZERO).summary();
        return new Attempt(
                Optional.ofNullable(summary.objective().value()),
                summary.objective().lowerBound(),
                summary.verdict() == Verdict.OPTIMAL,
                seconds);
    }

    /** The percentage above a length; empty without a plan. */
    Optional<Double> gapTo(BigDecimal best) {
        return length.map(own -> 100 * own.subtract(best).doubleValue() / best.doubleValue());
    }
}
