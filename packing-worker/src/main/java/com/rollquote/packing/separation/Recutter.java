package com.rollquote.packing.separation;

import com.rollquote.packing.problem.Run;
import java.util.SplittableRandom;

/** Hands steps from an overlapping part of a run to another part, or to a new one, if that lessens the overlap. */
final class Recutter {
    private final Table table;
    private final Pose pose;
    private final Mover mover;
    private final SplittableRandom random;

    Recutter(Table table, Mover mover, SplittableRandom random) {
        this.table = table;
        this.pose = table.pose;
        this.mover = mover;
        this.random = random;
    }

    void improve(int giver, Run run) {
        int[] parts = table.slots.kinOf(giver);
        int taker = parts[random.nextInt(parts.length)];
        long handed = taker == giver ? 0 : stepsToHand(run, pose.form[giver], pose.isLaid(taker));
        if (handed == 0 || (Math.max(0, pose.form[taker]) + handed) * run.step() > pose.stride) {
            return;
        }
        double before = costOfBoth(giver, taker);
        long giverForm = pose.form[giver];
        long giverX = pose.x[giver];
        long giverY = pose.y[giver];
        long takerForm = pose.form[taker];
        long takerX = pose.x[taker];
        long takerY = pose.y[taker];

        recut(taker, pose.isLaid(taker) ? taker : giver, Math.max(0, takerForm) + handed);
        recut(giver, giver, giverForm - handed);
        settle(giver);
        settle(taker);
        if (costOfBoth(giver, taker) >= before) {
            table.move(giver, giverForm, giverX, giverY);
            table.move(taker, takerForm, takerX, takerY);
        }
    }

    /** All of them, or any number that leaves two valid parts, small numbers as likely as large ones in scale. */
    private long stepsToHand(Run run, long steps, boolean toLaidPart) {
        long fewest = toLaidPart ? 1 : run.minSteps();
        long most = steps - run.minSteps();
        if (most < fewest || (toLaidPart && random.nextInt(4) == 0)) {
            return toLaidPart ? steps : 0;
        }
        return Math.min(most, fewest - 1 + (long) Math.pow((double) (most - fewest + 2), random.nextDouble()));
    }

    private void recut(int slot, int near, long steps) {
        int roll = pose.rollOf(near);
        long middleX = pose.middleX(near);
        long middleY = pose.middleY(near);
        pose.form[slot] = steps == 0 ? Pose.EMPTY : steps;
        if (pose.isLaid(slot)) {
            pose.centreAt(slot, roll, middleX, middleY);
        }
        table.move(slot, pose.form[slot], pose.x[slot], pose.y[slot]);
    }

    private void settle(int slot) {
        if (table.overlaps.isInConflict(slot)) {
            mover.improve(slot);
        }
    }

    private double costOfBoth(int one, int other) {
        return table.overlaps.costOf(one) + table.overlaps.costOf(other) - table.overlaps.costOf(one, other);
    }
}
