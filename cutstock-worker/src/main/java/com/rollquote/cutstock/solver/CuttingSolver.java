package com.rollquote.cutstock.solver;

import com.rollquote.model.solving.StopSignal;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Cuts strips from the fewest rolls, and proves it. Each call works alone, on the caller's thread. */
public final class CuttingSolver {
    private CuttingSolver() {}

    /**
     * Searches until the plan is proven or {@code stop} is raised. There is always a valid plan.
     *
     * @param start an earlier answer to the same problem, whose plan and bound are trusted and never made worse
     * @param listener hears of each better plan and each higher bound
     * @throws IllegalArgumentException if an item does not fit on a roll
     */
    public static Cutting solve(
            CuttingProblem problem, @Nullable Cutting start, StopSignal stop, long seed, Consumer<Cutting> listener) {
        Reduction reduction = new Reduction(problem.stock(), problem.items());
        Geometry geometry = reduction.geometry();
        long[] demand = reduction.demand(problem.items());
        Function<List<Lot>, CuttingPlan> toPlan = lots -> new CuttingPlan(reduction.batches(lots, problem.items()));
        List<Lot> greedy = Greedy.plan(geometry, demand);
        Incumbent incumbent =
                Incumbent.of(new Cutting(toPlan.apply(greedy), QuickBound.of(geometry, demand)), start, listener);
        try {
            Finisher finisher = new Finisher(geometry, incumbent.scoreboard(toPlan), new Watch(stop));
            DemandSearch.settle(demand, greedy.stream().map(Lot::cut).toList(), finisher, seed);
            return incumbent.best();
        } catch (Watch.Stopped stopped) {
            return incumbent.best();
        }
    }
}
