package com.rollquote.packing.quoting;

import com.rollquote.model.demand.CoveringDemand;
import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.covering.quoting.CoveringQuoting;
import com.rollquote.packing.flooring.quoting.FloorQuoting;
import com.rollquote.packing.solver.PackingSolver;
import java.util.function.Consumer;

/** Solves the quotes whose pieces are laid out on a roll. */
public final class PackingQuoteSolver implements QuoteSolver {
    private final int threads;
    private final PackingSolver solver;

    /** Each job runs on so many threads. */
    public PackingQuoteSolver(int threads) {
        this.threads = threads;
        solver = new PackingSolver(threads);
    }

    @Override
    public Solution solve(Assignment assignment, StopSignal stop, Consumer<Solution> listener) {
        if (assignment.request() instanceof PackingRequest request
                && assignment.demand() instanceof PieceDemand demand) {
            return new PieceQuoting(solver, request, demand, assignment.start(), assignment.seed())
                    .solve(stop, listener);
        }
        if (assignment.request() instanceof FlooringRequest request
                && assignment.demand() instanceof FloorDemand demand) {
            return new FloorQuoting(request, demand, assignment.start(), threads, assignment.seed(), listener)
                    .solve(stop);
        }
        if (assignment.request() instanceof CoveringRequest request
                && assignment.demand() instanceof CoveringDemand demand) {
            return new CoveringQuoting(request, demand, assignment.start(), assignment.seed()).solve(stop, listener);
        }
        throw new IllegalArgumentException(
                "This worker does not solve the kind " + assignment.request().kind());
    }
}
