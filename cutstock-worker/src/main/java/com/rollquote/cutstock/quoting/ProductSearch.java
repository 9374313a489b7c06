package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.Cutting;
import com.rollquote.cutstock.solver.CuttingProblem;
import com.rollquote.cutstock.solver.CuttingSolver;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Shares one solver's time among the products of a quote, so that a hard one starves none of the others. */
final class ProductSearch {
    private static final Duration FIRST_TURN = Duration.ofMillis(100);
    private static final int MOST_DOUBLINGS = 10;

    private final Map<Integer, CuttingProblem> problems;
    private final long seed;
    private final Map<Integer, Cutting> best = new TreeMap<>();

    ProductSearch(Map<Integer, CuttingProblem> problems, Map<Integer, Cutting> start, long seed) {
        this.problems = problems;
        this.seed = seed;
        best.putAll(start);
    }

    void planEveryProduct() {
        problems.keySet().forEach(this::plan);
    }

    /** Gives the product a quick first plan, unless it has one. */
    void plan(int product) {
        best.computeIfAbsent(
                product, unplanned -> CuttingSolver.solve(problemOf(product), null, () -> true, seed, cutting -> {}));
    }

    Map<Integer, Cutting> best() {
        return Collections.unmodifiableMap(best);
    }

    Map<Integer, Long> lowerBounds() {
        Map<Integer, Long> bounds = new TreeMap<>();
        best.forEach((product, cutting) -> bounds.put(product, cutting.lowerBound()));
        return bounds;
    }

    /** Of all products together. */
    long rolls() {
        return best.values().stream()
                .mapToLong(cutting -> cutting.plan().rolls())
                .sum();
    }

    /** Of all products together. */
    long leastRolls() {
        return best.values().stream().mapToLong(Cutting::lowerBound).sum();
    }

    List<Integer> unproven() {
        return best.keySet().stream()
                .filter(product -> !cuttingOf(product).isProven())
                .toList();
    }

    Cutting cuttingOf(int product) {
        return Objects.requireNonNull(best.get(product));
    }

    /**
     * Gives the open products turns until none is left or {@code stop} is raised. A turn starts the solver anew, so turns
     * double in length, and the last open product keeps the solver.
     *
     * @param open the products on which more search could change the quote
     */
    void improve(Supplier<List<Integer>> open, StopSignal stop, Runnable onProgress) {
        for (long round = 0; !stop.isRaised() && !open.get().isEmpty(); round++) {
            Duration turn = FIRST_TURN.multipliedBy(1L << Math.min(round, MOST_DOUBLINGS));
            for (int product : open.get()) {
                List<Integer> stillOpen = open.get();
                if (stillOpen.contains(product) && !stop.isRaised()) {
                    StopSignal endOfTurn = stillOpen.size() == 1 ? stop : stop.or(StopSignal.after(turn));
                    takeTurn(product, seed + round, open, endOfTurn, onProgress);
                }
            }
        }
    }

    private void takeTurn(
            int product, long turnSeed, Supplier<List<Integer>> open, StopSignal stop, Runnable onProgress) {
        AtomicBoolean settled = new AtomicBoolean();
        Consumer<Cutting> keep = cutting -> {
            if (!cutting.equals(best.put(product, cutting))) {
                settled.set(!open.get().contains(product));
                onProgress.run();
            }
        };
        keep.accept(CuttingSolver.solve(problemOf(product), best.get(product), stop.or(settled::get), turnSeed, keep));
    }

    private CuttingProblem problemOf(int product) {
        return Objects.requireNonNull(problems.get(product));
    }
}
