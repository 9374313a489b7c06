package com.rollquote.cutstock.solver;

import java.util.List;
import java.util.SplittableRandom;

/** One round of search for a certain demand: the relaxation's bound, a dive, limited discrepancy, exact branching. */
final class DemandSearch {
    private static final int DISCREPANCIES = 2;

    private final PartialPlan root;
    private final Scoreboard scoreboard;
    private final ColumnGeneration generation;
    private final Dive dive;
    private final Branching branching;
    private List<Cut> hints;

    DemandSearch(
            long[] demand, List<Cut> hints, ColumnGeneration generation, Finisher finisher, SplittableRandom random) {
        this.hints = hints;
        this.generation = generation;
        root = new PartialPlan(demand);
        scoreboard = finisher.scoreboard();
        dive = new Dive(generation, finisher, random);
        branching = new Branching(generation, finisher, random);
    }

    void runRound(long steps) {
        Relaxation relaxation = generation.relax(
                new Demand(root.missing()), List.of(), hints, scoreboard.bound(), scoreboard.rolls() - 1);
        scoreboard.raiseBound(relaxation.bound());
        hints = relaxation.cuts();
        PartialPlan promising = dive.run(root, relaxation);
        long target = scoreboard.bound();
        branching.refutes(promising, hints, target, DISCREPANCIES, steps / 2);
        if (relaxation.exact() && branching.refutes(root, hints, target, Branching.ANY_DISCREPANCY, steps)) {
            scoreboard.raiseBound(target + 1);
        }
    }
}
