package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Rounds a fractional plan a few cuts at a time, solving the rest again after each step, and never turns back. */
final class Dive {
    private static final int ROLLS_FOR_EACH_ROUNDED = 6;
    private static final int ROLLS_LEFT_TO_BRANCH_ON = 30;
    private static final double NOISE = 0.3;

    private final ColumnGeneration generation;
    private final Finisher finisher;
    private final SplittableRandom random;

    Dive(ColumnGeneration generation, Finisher finisher, SplittableRandom random) {
        this.generation = generation;
        this.finisher = finisher;
        this.random = random;
    }

    /** Returns where to branch from: the last partial plan that kept the bound in reach and left enough to choose. */
    PartialPlan run(PartialPlan root, Relaxation first) {
        Scoreboard scoreboard = finisher.scoreboard();
        PartialPlan plan = root;
        PartialPlan promising = root;
        Relaxation relaxation = first;
        while (plan.rolls() + relaxation.bound() < scoreboard.rolls()) {
            boolean inReach = plan.rolls() + relaxation.rolls() < scoreboard.bound() + Relaxation.TOLERANCE;
            if (inReach && relaxation.rolls() >= ROLLS_LEFT_TO_BRANCH_ON) {
                promising = plan;
            }
            finisher.finishByRounding(plan, relaxation);
            List<Lot> lots = wholeRolls(relaxation);
            long wanted = 1 + (long) relaxation.rolls() / ROLLS_FOR_EACH_ROUNDED - Lot.total(lots);
            plan = plan.with(lots);
            if (lots.isEmpty() || (wanted > 0 && !relaxation.exact())) {
                lots = nearestToWhole(relaxation, plan.missing(), wanted);
                plan = plan.with(lots);
            }
            if (lots.isEmpty() || scoreboard.isSettled() || finisher.finishExactly(plan)) {
                break;
            }
            long goal = scoreboard.bound() - plan.rolls();
            long budget = scoreboard.rolls() - 1 - plan.rolls();
            relaxation = generation.relax(new Demand(plan.missing()), List.of(), List.of(), goal, budget);
        }
        return promising;
    }

    /** They cost the relaxation nothing. The last of several stays open, to mix with the fractions. */
    private static List<Lot> wholeRolls(Relaxation relaxation) {
        return relaxation.shares().stream()
                .filter(share -> share.wholeRolls() > 0)
                .map(share -> new Lot(share.cut(), Math.max(1, share.wholeRolls() - 1)))
                .toList();
    }

    /** Cuts that need no surplus strips come first. */
    private List<Lot> nearestToWhole(Relaxation relaxation, long[] missing, long wanted) {
        List<Cut> ranked = relaxation.shares().stream()
                .map(share -> new Relaxation.Share(share.cut(), share.fraction() * (1 + NOISE * random.nextDouble())))
                .sorted(Comparator.comparingDouble(Relaxation.Share::rolls).reversed())
                .map(Relaxation.Share::cut)
                .toList();
        List<Lot> lots = new ArrayList<>();
        long[] left = missing.clone();
        ranked.stream().filter(cut -> cut.isWithin(missing)).limit(wanted).forEach(cut -> {
            if (cut.isWithin(left)) {
                cut.subtractFrom(left, 1);
                lots.add(new Lot(cut, 1));
            }
        });
        if (lots.isEmpty()) {
            ranked.stream()
                    .filter(cut -> cut.clippedTo(missing).size() > 0)
                    .limit(1)
                    .forEach(cut -> lots.add(new Lot(cut, 1)));
        }
        return lots;
    }
}
