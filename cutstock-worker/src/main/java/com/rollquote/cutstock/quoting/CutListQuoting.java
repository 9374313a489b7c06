package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.CuttingPlan.Batch;
import com.rollquote.cutstock.solver.CuttingPlan.Run;
import com.rollquote.cutstock.solver.CuttingProblem;
import com.rollquote.cutstock.solver.Item;
import com.rollquote.cutstock.solver.Stock;
import com.rollquote.model.demand.CutListDemand;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PlainRoll;
import com.rollquote.model.result.CutListBill;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest of a cut list's alternative rolls, and the fewest of them. */
final class CutListQuoting {
    private final CutListRequest request;
    private final CutListDemand demand;
    private final ProductSearch search;

    CutListQuoting(CutListRequest request, CutListDemand demand, @Nullable Solution start, long seed) {
        this.request = request;
        this.demand = demand;
        Map<Integer, CuttingProblem> problems = new TreeMap<>();
        demand.products()
                .forEach(product -> problems.put(
                        product, problem(request, request.products().get(product))));
        this.search = new ProductSearch(problems, Checkpoint.cuttingsOf(start), seed);
    }

    Solution solve(StopSignal stop, Consumer<Solution> listener) {
        search.improve(this::contenders, stop, () -> listener.accept(solution()));
        return solution();
    }

    /** With a kerf added to every strip and to the roll, the one after the last cut costs nothing. */
    private static CuttingProblem problem(CutListRequest request, PlainRoll roll) {
        return new CuttingProblem(
                Stock.plain(roll.rollLength().plus(roll.kerf()).nanometres()),
                request.strips().stream()
                        .map(line -> new Item(line.length().plus(roll.kerf()).nanometres(), 0, line.quantity()))
                        .toList());
    }

    private int cheapest() {
        return Collections.min(
                demand.products(), Comparator.comparing(this::planCost).thenComparing(this::planLength));
    }

    /** The cheapest product until it is proven, and every other that could still beat it. */
    private List<Integer> contenders() {
        int cheapest = cheapest();
        BigDecimal toBeat = planCost(cheapest);
        return search.unproven().stream()
                .filter(product -> product == cheapest || leastCost(product).compareTo(toBeat) < 0)
                .sorted(Comparator.comparing(this::leastCost))
                .toList();
    }

    private BigDecimal planCost(int product) {
        return CutListBill.cost(
                request, product, search.cuttingOf(product).plan().rolls());
    }

    private BigDecimal leastCost(int product) {
        return CutListBill.cost(request, product, search.cuttingOf(product).lowerBound());
    }

    private BigDecimal planLength(int product) {
        BigDecimal rolls = BigDecimal.valueOf(search.cuttingOf(product).plan().rolls());
        return request.products().get(product).rollLength().toDecimal().multiply(rolls);
    }

    private Solution solution() {
        boolean finished = contenders().isEmpty();
        return new Solution(
                plan(cheapest()),
                search.lowerBounds(),
                demand.assumptions(),
                finished,
                finished ? null : Checkpoint.write(search.best()));
    }

    private CutListPlan plan(int product) {
        Length kerf = request.products().get(product).kerf();
        Map<List<Run>, Long> equalRolls = search.cuttingOf(product).plan().batches().stream()
                .collect(Collectors.toMap(Batch::runs, Batch::rolls, Long::sum, LinkedHashMap::new));
        List<CutListPlan.Rolls> rolls = new ArrayList<>();
        equalRolls.forEach((runs, count) -> rolls.add(new CutListPlan.Rolls(count, cuts(runs, kerf))));
        return new CutListPlan(product, rolls);
    }

    private List<CutListPlan.Cut> cuts(List<Run> runs, Length kerf) {
        List<CutListPlan.Cut> cuts = new ArrayList<>();
        Length start = Length.ZERO;
        for (Run run : runs) {
            Length length = request.strips().get(run.item()).length();
            for (long time = 0; time < run.times(); time++) {
                cuts.add(new CutListPlan.Cut(run.item(), start, length));
                start = start.plus(length).plus(kerf);
            }
        }
        return cuts;
    }
}
