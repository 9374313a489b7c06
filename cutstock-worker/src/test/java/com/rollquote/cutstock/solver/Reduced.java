package com.rollquote.cutstock.solver;

import com.rollquote.model.solving.StopSignal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A problem as the methods see it, and a scoreboard that checks every plan offered to it. */
final class Reduced implements Scoreboard {
    final CuttingProblem problem;
    final Geometry geometry;
    final long[] demand;
    final Watch watch = new Watch(StopSignal.NEVER);

    private final Reduction reduction;
    private long rolls = Long.MAX_VALUE / 2;
    private long bound;

    Reduced(CuttingProblem problem) {
        this.problem = problem;
        reduction = new Reduction(problem.stock(), problem.items());
        geometry = reduction.geometry();
        demand = reduction.demand(problem.items());
    }

    ColumnGeneration generation(Pricer pricer) {
        return new ColumnGeneration(geometry, new Demand(demand), pricer, 1, watch);
    }

    long leastRolls() {
        return Exhaustive.leastRolls(problem.stock(), problem.items());
    }

    /** The search, and the list of all maximal cuts if it is short enough. */
    List<Pricer> pricers() {
        return Stream.concat(
                        Stream.of(Pricer.searching(geometry, watch)), MaximalCuts.of(geometry, demand, watch).stream())
                .toList();
    }

    /** By exhaustive search on the real lengths. */
    long leastRolls(long[] quantities) {
        Map<Integer, Item> itemOfKind = new HashMap<>();
        for (Item item : problem.items()) {
            int kind = reduction.kindOf(item);
            itemOfKind.put(kind, new Item(item.length(), item.phase(), quantities[kind]));
        }
        return Exhaustive.leastRolls(problem.stock(), List.copyOf(itemOfKind.values()));
    }

    /** Every part of the demand that one real roll yields, with its strips in no useful order. */
    List<Cut> allCuts() {
        List<Cut> cuts = List.of(new Cut(List.of()));
        for (int kind = 0; kind < demand.length; kind++) {
            List<Cut> more = new ArrayList<>(cuts);
            for (Cut cut : cuts) {
                for (Cut longer = cut.followedBy(kind);
                        longer.isWithin(demand) && fits(longer);
                        longer = longer.followedBy(kind)) {
                    more.add(longer);
                }
            }
            cuts = more;
        }
        return cuts.subList(1, cuts.size());
    }

    private boolean fits(Cut cut) {
        long[] quantities = new long[demand.length];
        cut.runs().forEach(run -> quantities[run.kind()] += run.times());
        return leastRolls(quantities) == 1;
    }

    @Override
    public long rolls() {
        return rolls;
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public void offer(List<Lot> plan) {
        List<CuttingPlan.Batch> batches = reduction.batches(plan, problem.items());
        Plans.assertValid(problem.stock(), problem.items(), batches);
        rolls = batches.stream().mapToLong(CuttingPlan.Batch::rolls).sum();
    }

    @Override
    public void raiseBound(long higher) {
        bound = Math.max(bound, higher);
    }
}
