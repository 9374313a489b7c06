package com.rollquote.cutstock.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price for a plan of a given number of rolls. A node picks a cut that the relaxation uses in part, and
 * either takes it, rounded up, or caps it below that. With few caps on a path this is diving with limited discrepancy;
 * with any number it is exact.
 *
 * <p>A cap covers every part of its cut too: if some plan had that many rolls within the cut, filling them up would
 * give a plan in the branch that took it.
 */
final class Branching {
    static final int ANY_DISCREPANCY = Integer.MAX_VALUE;
    private static final double NOISE = 0.1;
    private static final double WEIGHT_OF_LENGTH = 5;

    private record Node(PartialPlan plan, List<Cap> caps, List<Cut> hints, int discrepancies) {}

    private final ColumnGeneration generation;
    private final Finisher finisher;
    private final SplittableRandom random;

    Branching(ColumnGeneration generation, Finisher finisher, SplittableRandom random) {
        this.generation = generation;
        this.finisher = finisher;
        this.random = random;
    }

    /**
     * Looks for a completion with {@code target} rolls in all, for about so many steps.
     *
     * @return whether it proved that there is none
     */
    boolean refutes(PartialPlan root, List<Cut> hints, long target, int discrepancies, long steps) {
        Scoreboard scoreboard = finisher.scoreboard();
        long begun = finisher.watch().spent();
        boolean exhaustive = true;
        Deque<Node> open = new ArrayDeque<>();
        open.push(new Node(root, List.of(), hints, discrepancies));
        while (!open.isEmpty()
                && scoreboard.rolls() > target
                && finisher.watch().spent() - begun < steps) {
            Node node = open.pop();
            exhaustive &= node.discrepancies() >= 0 && expand(node, target, open);
        }
        return exhaustive && open.isEmpty() && scoreboard.rolls() > target;
    }

    /** Returns false if the node could be neither settled nor split, which only loose pricing can cause. */
    private boolean expand(Node node, long target, Deque<Node> open) {
        PartialPlan plan = node.plan();
        long budget = target - plan.rolls();
        if (budget < 0 || finisher.finishExactly(plan)) {
            return true;
        }
        Relaxation relaxation = generation.relax(new Demand(plan.missing()), node.caps(), node.hints(), budget, budget);
        if (relaxation.bound() > budget) {
            return true;
        }
        finisher.finishByRounding(plan, relaxation);
        Lot lot = choose(relaxation, plan.missing());
        if (lot == null) {
            return false;
        }
        List<Cap> capped = new ArrayList<>(node.caps());
        capped.add(new Cap(lot.cut(), lot.rolls() - 1, lot.cut().timesWithin(plan.missing()) >= lot.rolls()));
        open.push(new Node(plan, capped, relaxation.cuts(), node.discrepancies() - 1));
        List<Cap> remaining = node.caps().stream().map(cap -> cap.after(lot)).toList();
        open.push(new Node(plan.with(List.of(lot)), remaining, List.of(), node.discrepancies()));
        return true;
    }

    /** A cut used in part: one with a long strip, which has the fewest other places, and among those nearly whole. */
    private @Nullable Lot choose(Relaxation relaxation, long[] missing) {
        Relaxation.Share best = null;
        double bestScore = -1;
        for (Relaxation.Share share : relaxation.shares()) {
            double urgency = WEIGHT_OF_LENGTH
                    * finisher.geometry().shareOfRoll(share.cut().kind(0));
            double score = share.fraction() > Relaxation.TOLERANCE ? 1 + urgency + share.fraction() : 0;
            score += NOISE * random.nextDouble();
            if (score > bestScore && share.cut().clippedTo(missing).size() > 0) {
                bestScore = score;
                best = share;
            }
        }
        return best == null ? null : new Lot(best.cut(), (long) Math.ceil(best.rolls() - Relaxation.TOLERANCE));
    }
}
