package com.rollquote.cutstock.solver;

import com.rollquote.model.solving.StopSignal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts strips from the fewest rolls, and proves it. Each call works alone, on the caller's thread. */
public final class CuttingSolver {
    private static final long FIRST_ROUND_STEPS = 30_000_000;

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
        Order order = new Order(problem);
        Geometry geometry = order.geometry();
        List<Pick> shortest = order.demand()
                .cheapestPicks(IntStream.range(0, geometry.kinds())
                        .mapToLong(geometry::length)
                        .toArray());
        List<Lot> greedy = Greedy.plan(geometry, order.demand().after(shortest).certain());
        Cutting first = new Cutting(order.plan(shortest, greedy), QuickBound.of(geometry, order.demand()));
        Incumbent incumbent = Incumbent.of(first, start, listener);
        try {
            if (!incumbent.isProven() && !stop.isRaised()) {
                closeGap(order, greedy.stream().map(Lot::cut).toList(), incumbent, seed, new Watch(stop));
            }
            return incumbent.best();
        } catch (Watch.Stopped stopped) {
            return incumbent.best();
        }
    }

    /** Each round is longer than the last and makes other random choices, so no early mistake holds for long. */
    private static void closeGap(Order order, List<Cut> hints, Incumbent incumbent, long seed, Watch watch) {
        Geometry geometry = order.geometry();
        Demand demand = order.demand();
        Finisher finisher = new Finisher(geometry, incumbent.scoreboard(lots -> order.plan(List.of(), lots)), watch);
        if (demand.isCertain() && finisher.settlesQuickly(demand.certain())) {
            return;
        }
        ColumnGeneration generation =
                new ColumnGeneration(geometry, demand, Pricer.of(geometry, demand.most(), watch), seed, watch);
        SplittableRandom random = new SplittableRandom(seed);
        LongConsumer round = demand.isCertain()
                ? new DemandSearch(demand.certain(), hints, generation, finisher, random)::runRound
                : new ChoiceSearch(order, hints, generation, incumbent, random, watch)::runRound;
        for (long steps = FIRST_ROUND_STEPS;
                !incumbent.isProven();
                steps += Math.min(steps / 2, Long.MAX_VALUE - steps)) {
            round.accept(steps);
            generation.tryHarder();
        }
    }
}
