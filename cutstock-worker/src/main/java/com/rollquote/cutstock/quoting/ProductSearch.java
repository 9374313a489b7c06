package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.Cutting;
import com.rollquote.cutstock.solver.CuttingProblem;
import com.rollquote.cutstock.solver.CuttingSolver;
import com.rollquote.model.solving.Rounds;
import com.rollquote.model.solving.StopSignal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The best cutting known of each product of a quote, and the search for better ones. */
final class ProductSearch {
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

    /** Searches the {@code open} products, those on which more search could change the quote, in {@link Rounds}. */
    void improve(Supplier<List<Integer>> open, StopSignal stop, Runnable onProgress) {
        Rounds.run(
                open,
                stop,
                (product, round, endOfTurn) -> takeTurn(product, seed + round, open, endOfTurn, onProgress));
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
