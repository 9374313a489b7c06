package com.rollquote.packing.quoting;

import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.NoPlan;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.result.PackingBill;
import com.rollquote.model.solving.Rounds;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.Standing;
import com.rollquote.packing.solver.PackingSolver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest of a quote's alternative products, and the least length of it. */
final class PieceQuoting {
    private final PackingSolver solver;
    private final PackingRequest request;
    private final PieceDemand demand;
    private final long seed;
    private final Map<Integer, ProductProblem> problems = new TreeMap<>();
    private final Map<Integer, Long> lowerBounds = new TreeMap<>();
    private final Map<Integer, Standing> standings = new TreeMap<>();
    /** Kept apart from the standings, because a shorter plan can cost more once each roll is rounded up. */
    private @Nullable Offer cheapest;

    private record Offer(PiecePlan plan, BigDecimal cost, BigDecimal rank) {}

    PieceQuoting(
            PackingSolver solver, PackingRequest request, PieceDemand demand, @Nullable Solution start, long seed) {
        this.solver = solver;
        this.request = request;
        this.demand = demand;
        this.seed = seed;
        for (ProductProblem problem : ProductProblem.of(request, demand)) {
            problems.put(problem.product(), problem);
            lowerBounds.put(problem.product(), problem.problem().lengthOfArea());
        }
        if (start != null) {
            lowerBounds.putAll(start.lowerBounds());
            standings.putAll(Checkpoint.standingsOf(start));
            if (start.plan() instanceof PiecePlan plan) {
                consider(plan);
            }
        }
    }

    Solution solve(StopSignal stop, Consumer<Solution> listener) {
        // One plan is enough to answer with. Most other products are ruled out before they need one.
        for (int product : contenders()) {
            if (cheapest == null) {
                takeTurn(product, seed, () -> true, () -> {});
            }
        }
        Rounds.run(
                this::contenders,
                stop,
                (product, round, endOfTurn) ->
                        takeTurn(product, seed + round, endOfTurn, () -> listener.accept(solution())));
        return solution();
    }

    private void takeTurn(int product, long turnSeed, StopSignal stop, Runnable onProgress) {
        AtomicBoolean isOutOfTheRunning = new AtomicBoolean();
        ProductProblem problem = problemOf(product);
        Standing start = standings.getOrDefault(product, Standing.NOTHING_KNOWN);
        solver.solve(problem.problem(), start, stop.or(isOutOfTheRunning::get), turnSeed, standing -> {
            Standing before = standings.put(product, standing);
            lowerBounds.merge(product, standing.lowerBound(), Math::max);
            Packing best = standing.best();
            if (best != null && (before == null || !best.equals(before.best()))) {
                consider(problem.planOf(best));
            }
            isOutOfTheRunning.set(!isContender(product));
            onProgress.run();
        });
    }

    private void consider(PiecePlan plan) {
        BigDecimal rank = PackingBill.rank(request, plan);
        if (cheapest == null || rank.compareTo(cheapest.rank()) < 0) {
            cheapest = new Offer(plan, PackingBill.cost(request, plan), rank);
        }
    }

    private List<Integer> contenders() {
        return problems.keySet().stream()
                .filter(this::isContender)
                .sorted(Comparator.comparing(product -> leastCost(product).orElseThrow()))
                .toList();
    }

    /** The cheapest product until it is settled, and every other that could still beat it. */
    private boolean isContender(int product) {
        Optional<BigDecimal> leastCost = leastCost(product);
        Standing standing = standings.getOrDefault(product, Standing.NOTHING_KNOWN);
        if (leastCost.isEmpty()
                || standing.isSettledOn(problemOf(product).problem().roll())) {
            return false;
        }
        return cheapest == null
                || cheapest.plan().product() == product
                || leastCost.get().compareTo(cheapest.cost()) < 0;
    }

    private Optional<BigDecimal> leastCost(int product) {
        return PackingBill.leastCost(request, product, new Length(lowerBounds.getOrDefault(product, 0L)));
    }

    private ProductProblem problemOf(int product) {
        return Objects.requireNonNull(problems.get(product));
    }

    private Solution solution() {
        boolean finished = contenders().isEmpty();
        List<String> notes = new ArrayList<>(demand.assumptions());
        if (cheapest != null) {
            RollNotes.onSeveralRolls(cheapest.plan(), request.terms().unit()).ifPresent(notes::add);
        }
        return new Solution(
                cheapest == null ? new NoPlan() : cheapest.plan(),
                lowerBounds,
                notes,
                finished,
                finished ? null : Checkpoint.write(standings));
    }
}
