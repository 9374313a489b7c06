package com.rollquote.packing.separation;

import java.util.SplittableRandom;

/** Moves one slot to where it overlaps least: along the roll at a few heights, then across and along in turn. */
final class Mover {
    /** On a long roll a move looks at a window of about so many slots, which keeps its cost apart from the job's size. */
    static final int SLOTS_IN_WINDOW = 60;

    private static final int TOUCHING_HEIGHTS = 3;

    /** Sums in another order differ in their last bits, which is no improvement. */
    private static final double NOTICEABLY_LESS = 1 - 1e-9;

    private final Table table;
    private final Pose pose;
    private final Surroundings surroundings;
    private final SplittableRandom random;
    private final long rollWidth;

    private long windowFrom;
    private long windowTo;
    private double bestCost;
    private long bestForm;
    private long bestX;
    private long bestY;

    Mover(Table table, SplittableRandom random) {
        this.table = table;
        this.pose = table.pose;
        this.random = random;
        this.rollWidth = table.slots.problem.roll().width();

        this.surroundings = new Surroundings(table);
    }

    void improve(int slot) {
        double cost = table.overlaps.costOf(slot) * NOTICEABLY_LESS;
        bestCost = cost;
        if (searchAround(slot, pose.rollOf(slot), pose.middleX(slot)) && bestCost > 0) {
            int roll = random.nextInt(pose.rolls);
            searchAround(slot, roll, pose.start(roll) + random.nextLong(pose.limit[roll] + 1));
        }
        if (bestCost < cost) {
            table.move(slot, bestForm, bestX, bestY);
        }
    }

    /** Returns whether there is more to search than this window. */
    private boolean searchAround(int slot, int roll, long middle) {
        long rollEnd = pose.start(roll) + pose.limit[roll];
        Stencil own = pose.stencil(slot);
        long reach = table.slots.count <= SLOTS_IN_WINDOW
                ? pose.limit[roll]
                : Math.max(own.length, own.width) + pose.totalLimit() / table.slots.count * SLOTS_IN_WINDOW / 4 + 1;
        windowFrom = Math.max(pose.start(roll), middle - reach);
        windowTo = Math.min(rollEnd, middle + reach);
        boolean isWholeRoll = windowTo - windowFrom == pose.limit[roll];
        surroundings.gather(slot, windowFrom, windowTo);
        int forms = table.slots.freeForms(slot);
        for (int turn = 0; turn < forms && bestCost > 0; turn++) {
            long form = forms == 1 ? pose.form[slot] : (pose.form[slot] + turn) % forms;
            Stencil stencil = table.slots.stencil(slot, form);
            if (isWholeRoll || stencil.length <= windowTo - windowFrom) {
                searchForm(
                        slot, form, stencil, table.overhang(stencil.length, roll) * table.overlaps.price(slot, slot));
            }
        }
        return !isWholeRoll || pose.rolls > 1;
    }

    private void searchForm(int slot, long form, Stencil stencil, double overhang) {
        long lastY = rollWidth - stencil.width;
        long ownY = Math.min(pose.y[slot], lastY);
        if (form == pose.form[slot] && pose.x[slot] >= windowFrom && pose.x[slot] + stencil.length <= windowTo) {
            descend(form, stencil, overhang, pose.x[slot], ownY, false);
        }
        descend(form, stencil, overhang, 0, ownY, true);
        if (ownY != 0) {
            descend(form, stencil, overhang, 0, 0, true);
        }
        if (ownY != lastY) {
            descend(form, stencil, overhang, 0, lastY, true);
        }
        for (int height = 0; height < TOUCHING_HEIGHTS; height++) {
            long y = surroundings.touchingY(stencil, random);
            if (y > 0 && y < lastY) {
                descend(form, stencil, overhang, 0, y, true);
            }
        }
    }

    /** Slides on one axis after the other for as long as that beats the best position so far. */
    private void descend(long form, Stencil stencil, double overhang, long startX, long startY, boolean alongFirst) {
        long x = startX;
        long y = startY;
        for (boolean along = alongFirst; bestCost > overhang; along = !along) {
            Line line = along ? surroundings.along(stencil, y) : surroundings.across(stencil, x);
            long last = along ? Math.max(windowFrom, windowTo - stencil.length) : rollWidth - stencil.width;
            if (!line.improveOn(bestCost * NOTICEABLY_LESS - overhang, along ? windowFrom : 0, last)) {
                return;
            }
            x = along ? line.bestPosition : x;
            y = along ? y : line.bestPosition;
            bestCost = line.bestCost + overhang;
            bestForm = form;
            bestX = x;
            bestY = y;
        }
    }
}
