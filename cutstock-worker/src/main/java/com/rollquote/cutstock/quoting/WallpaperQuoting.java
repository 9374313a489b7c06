package com.rollquote.cutstock.quoting;

import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.util.function.Consumer;

/** Finds the fewest rolls for a wallpaper quote. */
final class WallpaperQuoting {
    private final WallpaperDemand demand;
    private final PaperOrders orders;

    WallpaperQuoting(WallpaperRequest request, WallpaperDemand demand) {
        this.demand = demand;
        this.orders = new PaperOrders(request, demand.hangings());
    }

    Solution solve(Assignment assignment, StopSignal stop, Consumer<Solution> listener) {
        ProductSearch search =
                new ProductSearch(orders.problems(), Checkpoint.cuttingsOf(assignment.start()), assignment.seed());
        search.improve(search::unproven, stop, () -> listener.accept(solution(search, false)));
        return solution(search, search.unproven().isEmpty());
    }

    private Solution solution(ProductSearch search, boolean finished) {
        return new Solution(
                orders.plan(search),
                search.lowerBounds(),
                demand.assumptions(),
                finished,
                finished ? null : Checkpoint.write(search.best()));
    }
}
