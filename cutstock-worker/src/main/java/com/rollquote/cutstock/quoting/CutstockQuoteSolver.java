package com.rollquote.cutstock.quoting;

import com.rollquote.model.demand.CutListDemand;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.util.function.Consumer;

/** Solves the quotes whose goods are cut across the roll only. */
public final class CutstockQuoteSolver implements QuoteSolver {
    @Override
    public Solution solve(Assignment assignment, StopSignal stop, Consumer<Solution> listener) {
        Checkpoint start = Checkpoint.of(assignment.start());
        if (assignment.request() instanceof WallpaperRequest request
                && assignment.demand() instanceof WallpaperDemand demand) {
            return new WallpaperQuoting(request, demand, start, assignment.seed()).solve(stop, listener);
        }
        if (assignment.request() instanceof CutListRequest request
                && assignment.demand() instanceof CutListDemand demand) {
            return new CutListQuoting(request, demand, start, assignment.seed()).solve(stop, listener);
        }
        throw new IllegalArgumentException(
                "This worker does not solve the kind " + assignment.request().kind());
    }
}
