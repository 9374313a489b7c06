package com.rollquote.cutstock.solver;

import com.rollquote.model.solving.StopSignal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts strips from the fewest rolls, and proves it. Each call works alone, on the caller's thread. */
public final class CuttingSolver {
    private static final double RECURSION_STEPS = 4_000_000;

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
        CuttingPlan plan = new CuttingPlan(reduction.batches(Greedy.plan(geometry, demand), problem.items()));
        long bound = QuickBound.of(geometry, demand);
        if (start != null) {
            plan = start.plan().rolls() <= plan.rolls() ? start.plan() : plan;
            bound = Math.max(bound, start.lowerBound());
        }
        Incumbent incumbent = new Incumbent(new Cutting(plan, bound), listener);
        if (!incumbent.best().equals(start)) {
            listener.accept(incumbent.best());
        }
        try {
            if (!incumbent.isProven() && Recursion.steps(geometry, demand) <= RECURSION_STEPS) {
                List<Lot> lots = Recursion.bestPlan(geometry, demand, new Watch(stop));
                incumbent.offer(new CuttingPlan(reduction.batches(lots, problem.items())));
                incumbent.raiseBound(Lot.total(lots));
            }
            return incumbent.best();
        } catch (Watch.Stopped stopped) {
            return incumbent.best();
        }
    }
}
