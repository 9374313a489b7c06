package com.rollquote.packing.separation;

/** The pose that is being worked on, with its boxes and overlaps kept up to date as slots move. */
final class Table {
    private static final int MANY_BOXES = 100;

    final Slots slots;
    final Pose pose;
    final Overlaps overlaps;

    /** A slot's boxes stand from {@code firstBox[slot]} up to {@code endBox[slot]}. */
    final int[] firstBox;

    final int[] endBox;
    final long[] x0;
    final long[] y0;
    final long[] x1;
    final long[] y1;
    /** Whether there are so many boxes that single moves take time. */
    final boolean isIntricate;
    /** Where each slot ends along the roll; below all positions for an empty one. */
    final long[] end;

    Table(Slots slots) {
        this.slots = slots;
        pose = new Pose(slots);
        overlaps = new Overlaps(slots);
        firstBox = new int[slots.count];
        endBox = new int[slots.count];
        end = new long[slots.count];
        int boxes = 0;
        for (int slot = 0; slot < slots.count; slot++) {
            firstBox[slot] = boxes;
            boxes += slots.mostBoxes(slot);
        }
        isIntricate = boxes > MANY_BOXES;
        x0 = new long[boxes];
        y0 = new long[boxes];
        x1 = new long[boxes];
        y1 = new long[boxes];
    }

    /** Catches up with changes made to the pose directly, and forgets all weights. */
    void refresh() {
        for (int slot = 0; slot < slots.count; slot++) {
            layBoxes(slot);
        }
        overlaps.clear();
        for (int slot = 0; slot < slots.count; slot++) {
            for (int other = slot + 1; other < slots.count; other++) {
                if (areNear(slot, other)) {
                    overlaps.set(slot, other, depthBetween(slot, other));
                }
            }
            measureOverhang(slot);
        }
    }

    void move(int slot, long form, long x, long y) {
        pose.form[slot] = form;
        pose.x[slot] = x;
        pose.y[slot] = y;
        layBoxes(slot);
        for (int other = 0; other < slots.count; other++) {
            if (other != slot) {
                overlaps.set(slot, other, areNear(slot, other) ? depthBetween(slot, other) : 0);
            }
        }
        measureOverhang(slot);
    }

    /** The depth by which a length overhangs a roll. */
    double overhang(long length, int roll) {
        return length <= pose.limit[roll] ? 0 : Overlaps.TOLL + (double) (length - pose.limit[roll]) * slots.perLength;
    }

    private void layBoxes(int slot) {
        endBox[slot] = firstBox[slot];
        end[slot] = Long.MIN_VALUE;
        if (pose.isLaid(slot)) {
            Stencil stencil = pose.stencil(slot);
            for (int box = 0; box < stencil.boxes; box++) {
                int index = endBox[slot]++;
                x0[index] = pose.x[slot] + stencil.x0[box];
                x1[index] = pose.x[slot] + stencil.x1[box];
                y0[index] = pose.y[slot] + stencil.y0[box];
                y1[index] = pose.y[slot] + stencil.y1[box];
            }
            end[slot] = pose.x[slot] + stencil.length;
        }
    }

    private boolean areNear(int slot, int other) {
        return pose.x[other] < end[slot] && pose.x[slot] < end[other];
    }

    private void measureOverhang(int slot) {
        overlaps.set(slot, slot, pose.isLaid(slot) ? overhang(end[slot] - pose.x[slot], pose.rollOf(slot)) : 0);
    }

    /** Over all pairs of boxes, the shortest push along or across that would part them. */
    private double depthBetween(int slot, int other) {
        double depth = 0;
        for (int a = firstBox[slot]; a < endBox[slot]; a++) {
            for (int b = firstBox[other]; b < endBox[other]; b++) {
                long along = Math.min(x1[a] - x0[b], x1[b] - x0[a]);
                long across = Math.min(y1[a] - y0[b], y1[b] - y0[a]);
                if (along > 0 && across > 0) {
                    depth += Overlaps.TOLL
                            + Math.min((double) along * slots.perLength, (double) across * slots.perWidth);
                }
            }
        }
        return depth;
    }
}
