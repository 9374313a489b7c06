package com.rollquote.cutstock.quoting;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Tally;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the fewest rolls for a wallpaper quote. */
final class WallpaperQuoting {
    /** A quote that is not proven this soon gets its advice then, so that the long search need not be broken off. */
    private static final Duration BEFORE_ADVICE = Duration.ofMillis(50);

    private final WallpaperRequest request;
    private final WallpaperDemand demand;
    private final ProductSearch search;
    private final Advice advice;

    WallpaperQuoting(WallpaperRequest request, WallpaperDemand demand, Checkpoint start, long seed) {
        this.request = request;
        this.demand = demand;
        List<Tally> tallies = demand.hangings().stream().map(Hanging::tally).toList();
        this.search = new ProductSearch(
                PaperProblems.of(request.products(), request.rules().rollStart(), tallies), start.cuttings(), seed);
        this.advice = new Advice(request.products(), demand.whatIfs(), start.whatIfs());
    }

    Solution solve(StopSignal stop, Consumer<Solution> listener) {
        Runnable tell = () -> listener.accept(solution());
        search.planEveryProduct();
        if (!advice.isComplete()) {
            search.improve(search::unproven, stop.or(StopSignal.after(BEFORE_ADVICE)), tell);
            advice.investigate(search.rolls(), stop);
        }
        search.improve(search::unproven, stop, tell);
        return solution();
    }

    private Solution solution() {
        boolean finished = search.unproven().isEmpty() && advice.isComplete();
        return new Solution(
                PaperPlans.of(request, demand.hangings(), search),
                search.lowerBounds(),
                Stream.concat(demand.assumptions().stream(), advice.notesFor(search.rolls()).stream())
                        .toList(),
                finished,
                finished ? null : Checkpoint.write(search.best(), advice.outcomes()));
    }
}
