package com.rollquote.packing.covering.quoting;

import com.rollquote.model.demand.CoveringDemand;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.covering.layout.Columns;
import com.rollquote.packing.covering.search.CoveringProblem;
import com.rollquote.packing.covering.search.FrontSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the front of pieces against cost over a quote's products. */
public final class CoveringQuoting {
    private final CoveringDemand demand;
    private final Unit unit;
    private final long seed;
    private final Offers offers;
    private final Map<Integer, FrontSearch> searches = new TreeMap<>();
    private final Map<Integer, Long> lowerBounds = new TreeMap<>();

    /** The round that each product is in, until its search is exhausted. */
    private final Map<Integer, Integer> rounds = new TreeMap<>();

    private boolean hasNews = true;

    public CoveringQuoting(CoveringRequest request, CoveringDemand demand, @Nullable Solution start, long seed) {
        this.demand = demand;
        this.seed = seed;
        unit = request.terms().unit();
        offers = new Offers(request);
        List<Option> known = start != null && start.plan() instanceof CoveringPlan plan ? plan.options() : List.of();
        known.forEach(offers::restore);
        for (int product : request.servingProducts()) {
            CoveringProblem problem = CoveringProblem.of(request, product);
            FrontSearch search = new FrontSearch(problem, lays -> hasNews |= offers.add(product, lays));
            demand.alternatives().stream()
                    .filter(alternative -> alternative.product() == product)
                    .forEach(alternative -> search.found(
                            Columns.of(alternative.tiles(), problem.goods().rollWidth())));
            known.stream()
                    .filter(option -> option.product() == product)
                    .forEach(option -> search.know(
                            option.placements().size(), option.cutting().length()));
            searches.put(product, search);
            lowerBounds.put(product, problem.lowerBound().nanometres());
            rounds.put(product, 0);
        }
        if (start != null) {
            rounds.clear();
            rounds.putAll(Progress.roundsOf(start));
        }
    }

    /** Keeps the promises of {@link QuoteSolver#solve}. */
    public Solution solve(StopSignal stop, Consumer<Solution> listener) {
        while (!rounds.isEmpty() && !stop.isRaised()) {
            Map.Entry<Integer, Integer> next = Collections.min(rounds.entrySet(), Map.Entry.comparingByValue());
            runRound(next.getKey(), next.getValue(), stop, () -> {
                if (hasNews) {
                    hasNews = false;
                    listener.accept(solution());
                }
            });
        }
        return solution();
    }

    private void runRound(int product, int round, StopSignal stop, Runnable afterStep) {
        int mostPieces = offers.mostUsefulPieces(product, new Length(lowerBounds.getOrDefault(product, 0L)));
        if (Objects.requireNonNull(searches.get(product)).run(round, mostPieces, seed, stop, afterStep)) {
            rounds.remove(product);
        } else if (!stop.isRaised()) {
            rounds.put(product, round + 1);
        }
    }

    private Solution solution() {
        CoveringPlan plan = offers.plan();
        List<String> notes = new ArrayList<>(demand.assumptions());
        notes.add("The pieces are cut to the floor's exact size, with nothing added for trimming.");
        List<Length> rolls = plan.cheapest().cutting().rollLengths();
        if (rolls.size() > 1) {
            notes.add(rolls.stream()
                    .map(unit::describe)
                    .collect(Collectors.joining(", ", "The plan is longer than one roll. It uses lengths of ", ".")));
        }
        return new Solution(
                plan, lowerBounds, notes, rounds.isEmpty(), rounds.isEmpty() ? null : Progress.write(rounds));
    }
}
