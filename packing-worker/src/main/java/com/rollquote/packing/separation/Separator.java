package com.rollquote.packing.separation;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.problem.Run;
import java.util.SplittableRandom;

/** Removes overlap by guided local search: overlapping slots move in turn, and pairs that stay stuck grow dearer. */
final class Separator {
    private static final double NOTICEABLY_LESS = 0.98;

    private final Table table;
    private final Mover mover;
    private final Recutter recutter;
    private final SplittableRandom random;
    private final Pose least;
    private final int[] queue;

    Separator(Table table, SplittableRandom random) {
        this.table = table;
        this.random = random;
        mover = new Mover(table, random);
        recutter = new Recutter(table, mover, random);
        least = new Pose(table.slots);
        queue = new int[table.slots.count];
    }

    /**
     * Leaves the table's pose at the least overlap found, and returns that overlap.
     *
     * @param patience how many rounds may pass without progress
     */
    double separate(int patience, StopSignal stop) {
        table.refresh();

        double leastTotal = table.overlaps.total();
        least.copy(table.pose);
        for (int idle = 0; idle < patience && leastTotal > 0 && !stop.isRaised(); idle++) {
            moveOverlappingSlots(stop);
            double total = table.overlaps.total();
            if (total < leastTotal) {
                idle = total < NOTICEABLY_LESS * leastTotal ? 0 : idle;
                leastTotal = total;
                least.copy(table.pose);
            }
            table.overlaps.raiseWeights();
        }
        table.pose.copy(least);
        return leastTotal;
    }

    private void moveOverlappingSlots(StopSignal stop) {
        int queued = 0;
        for (int slot = 0; slot < queue.length; slot++) {
            if (table.overlaps.isInConflict(slot)) {
                int place = random.nextInt(++queued);
                queue[queued - 1] = queue[place];
                queue[place] = slot;
            }
        }
        for (int index = 0; index < queued && !(table.isIntricate && stop.isRaised()); index++) {
            int slot = queue[index];
            if (table.overlaps.isInConflict(slot)) {
                mover.improve(slot);
            }
            if (table.overlaps.isInConflict(slot)
                    && table.slots.cutoutIn(slot) instanceof Run run
                    && random.nextBoolean()) {
                recutter.improve(slot, run);
            }
        }
    }
}
