package com.rollquote.benchmarks.packing;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.benchmarks.cases.Case;
import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.solving.Solution;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Standing;
import com.rollquote.packing.quoting.ProductProblem;
import com.rollquote.packing.solver.Scale;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A case as CP-SAT is given it: on its first product that serves, and on its coarsest exact grid. */
final class Job {
    private final PackingRequest request;
    private final ProductProblem inNanometres;

    private final Scale scale;

    Job(Case source) {
        if (!(source.request() instanceof PackingRequest packing)
                || !(TradeRules.demandOf(packing) instanceof PieceDemand demand)) {
            throw new IllegalArgumentException(source.name() + " is not of the kind pieces or wrapping.");
        }
        request = packing;

        inNanometres = ProductProblem.of(request, demand).get(0);
        scale = Scale.of(inNanometres.problem());
    }

    PackingProblem problem() {
        return scale.down(inNanometres.problem());
    }

    /** A length in the request's unit, in steps of the grid. */
    long stepsIn(BigDecimal length) {
        return length.multiply(request.terms().unit().one().toDecimal()).longValue() / scale.along();
    }

    /** As a solution, which the product's own check can be run on. */
    Solution solutionOf(Standing onGrid) {
        Standing standing = scale.up(onGrid);
        Packing best = Objects.requireNonNull(standing.best());
        return new Solution(
                inNanometres.planOf(best),
                Map.of(inNanometres.product(), standing.lowerBound()),
                List.of(),
                true,
                null);
    }
}
