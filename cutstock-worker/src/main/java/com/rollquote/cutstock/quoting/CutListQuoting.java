package com.rollquote.cutstock.quoting;

import com.rollquote.cutstock.solver.Cutting;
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
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds the cheapest of a cut list's alternative rolls, and the fewest of them. */
final class CutListQuoting {
    private final CutListRequest request;
    private final CutListDemand demand;

    private final Map<Integer, Long> materialBounds = new TreeMap<>();
    private final ProductSearch search;

    CutListQuoting(CutListRequest request, CutListDemand demand, Checkpoint start, long seed) {
        this.request = request;
        this.demand = demand;
        Map<Integer, CuttingProblem> problems = new TreeMap<>();
        demand.products()
                .forEach(product -> problems.put(
                        product, problem(request, request.products().get(product))));
        problems.forEach((product, problem) -> materialBounds.put(product, materialBound(problem)));
        this.search = new ProductSearch(problems, start.cuttings(), seed);
    }

    Solution solve(StopSignal stop, Consumer<Solution> listener) {
        // One plan is enough to answer with. Most other products are ruled out before they need one.
        search.plan(Collections.min(demand.products(), Comparator.comparing(this::leastCost)));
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

    private static long materialBound(CuttingProblem problem) {
        return problem.items().stream()
                .map(item -> BigDecimal.valueOf(item.length()).multiply(BigDecimal.valueOf(item.quantity())))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(problem.stock().usableLength()), 0, RoundingMode.CEILING)
                .longValueExact();
    }

    private long leastRolls(int product) {
        Cutting cutting = search.best().get(product);
        return Math.max(materialBounds.getOrDefault(product, 0L), cutting == null ? 0 : cutting.lowerBound());
    }

    private int cheapest() {
        return Collections.min(
                search.best().keySet(), Comparator.comparing(this::planCost).thenComparing(this::planLength));
    }

    /** The cheapest product until it is proven, and every other that could still beat it. */
    private List<Integer> contenders() {
        int cheapest = cheapest();
        BigDecimal toBeat = planCost(cheapest);
        return demand.products().stream()
                .filter(product -> product == cheapest
                        ? !search.cuttingOf(product).isProven()
                        : leastCost(product).compareTo(toBeat) < 0)
                .sorted(Comparator.comparing(this::leastCost))
                .toList();
    }

    private BigDecimal planCost(int product) {
        return CutListBill.cost(
                request, product, search.cuttingOf(product).plan().rolls());
    }

    private BigDecimal leastCost(int product) {
        return CutListBill.cost(request, product, leastRolls(product));
    }

    private BigDecimal planLength(int product) {
        BigDecimal rolls = BigDecimal.valueOf(search.cuttingOf(product).plan().rolls());
        return request.products().get(product).rollLength().toDecimal().multiply(rolls);
    }

    private Solution solution() {
        boolean finished = contenders().isEmpty();
        return new Solution(
                plan(cheapest()),
                demand.products().stream().collect(Collectors.toMap(product -> product, this::leastRolls)),
                demand.assumptions(),
                finished,
                finished ? null : Checkpoint.write(search.best(), List.of()));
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
