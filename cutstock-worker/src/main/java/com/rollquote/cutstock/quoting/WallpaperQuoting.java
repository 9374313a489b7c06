package com.rollquote.cutstock.quoting;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Tally;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the fewest rolls for a wallpaper quote. */
final class WallpaperQuoting {
    private final WallpaperRequest request;
    private final WallpaperDemand demand;

    WallpaperQuoting(WallpaperRequest request, WallpaperDemand demand) {
        this.request = request;
        this.demand = demand;
    }

    Solution solve(Assignment assignment, StopSignal stop, Consumer<Solution> listener) {
        List<Tally> tallies = demand.hangings().stream().map(Hanging::tally).toList();
        ProductSearch search = new ProductSearch(
                PaperProblems.of(request.products(), request.rules().rollStart(), tallies),
                Checkpoint.cuttingsOf(assignment.start()),
                assignment.seed());
        search.improve(search::unproven, stop, () -> {
            // A proven plan is about to be returned, with its advice.
            if (!search.unproven().isEmpty()) {
                listener.accept(solution(search, List.of(), false));
            }
        });
        List<String> advice = Advice.onSaving(search.rolls(), request.products(), demand.whatIfs(), stop);
        // A raised stop may have cut the second solves short.
        boolean finished = search.unproven().isEmpty() && (demand.whatIfs().isEmpty() || !stop.isRaised());
        return solution(search, advice, finished);
    }

    private Solution solution(ProductSearch search, List<String> advice, boolean finished) {
        return new Solution(
                PaperPlans.of(request, demand.hangings(), search),
                search.lowerBounds(),
                Stream.concat(demand.assumptions().stream(), advice.stream()).toList(),
                finished,
                finished ? null : Checkpoint.write(search.best()));
    }
}
