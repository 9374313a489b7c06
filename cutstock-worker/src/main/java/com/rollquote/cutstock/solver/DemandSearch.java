package com.rollquote.cutstock.solver;

import java.util.List;
import java.util.SplittableRandom;

/** Closes the gap for one demand, in rounds: the relaxation's bound, a dive, limited discrepancy, exact branching. */
final class DemandSearch {
    private static final long FIRST_ROUND_STEPS = 30_000_000;
    private static final int DISCREPANCIES = 2;

    private final PartialPlan root;
    private final Scoreboard scoreboard;
    private final ColumnGeneration generation;
    private final Dive dive;
    private final Branching branching;
    private List<Cut> hints;
    private long steps = FIRST_ROUND_STEPS;

    DemandSearch(long[] demand, List<Cut> hints, Pricer pricer, Finisher finisher, long seed) {
        this.hints = hints;
        root = new PartialPlan(demand);
        scoreboard = finisher.scoreboard();
        generation = new ColumnGeneration(finisher.geometry(), demand, pricer, seed, finisher.watch());
        SplittableRandom random = new SplittableRandom(seed);
        dive = new Dive(generation, finisher, random);
        branching = new Branching(generation, finisher, random);
    }

    /** Runs until the scoreboard is settled. */
    static void settle(long[] demand, List<Cut> hints, Finisher finisher, long seed) {
        Scoreboard scoreboard = finisher.scoreboard();
        if (scoreboard.isSettled()) {
            return;
        }
        if (finisher.finishExactly(new PartialPlan(demand))) {
            scoreboard.raiseBound(scoreboard.rolls());
            return;
        }
        Pricer pricer = Pricer.of(finisher.geometry(), demand, finisher.watch());
        DemandSearch search = new DemandSearch(demand, hints, pricer, finisher, seed);
        while (!scoreboard.isSettled()) {
            search.runRound();
        }
    }

    /** Each round is longer than the last and makes other random choices, so no early mistake holds for long. */
    void runRound() {
        Relaxation relaxation =
                generation.relax(root.missing(), List.of(), hints, scoreboard.bound(), scoreboard.rolls() - 1);
        scoreboard.raiseBound(relaxation.bound());
        hints = relaxation.cuts();
        PartialPlan promising = dive.run(root, relaxation);
        long target = scoreboard.bound();
        branching.refutes(promising, hints, target, DISCREPANCIES, steps / 2);
        if (branching.refutes(root, hints, target, Branching.ANY_DISCREPANCY, steps)) {
            scoreboard.raiseBound(target + 1);
        }
        generation.tryHarder();
        steps += Math.min(steps / 2, Long.MAX_VALUE - steps);
    }
}
