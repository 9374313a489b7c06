package com.rollquote.packing.separation;

import com.rollquote.packing.problem.Piece;
import java.util.List;
import java.util.SplittableRandom;

/** Changes a pose by more than moves of single slots would, to leave a dead end. */
final class Shaker {
    private enum Shake {
        SWAP,
        REVERSE,
        FLIP,
        ROTATE
    }

    private static final List<Shake> SHAKES = List.of(Shake.values());

    private final Slots slots;
    private final Pose pose;
    private final SplittableRandom random;
    private final long rollWidth;

    Shaker(Table table, SplittableRandom random) {
        this.slots = table.slots;
        this.pose = table.pose;
        this.random = random;
        this.rollWidth = slots.problem.roll().width();
    }

    void shake() {
        if (pose.rolls > 1 && random.nextBoolean()) {
            tradeLength();
        }
        int one = largeSlot();
        int other = largeSlot();
        if (slots.kinOf(one).length > 1 && slots.cutoutIn(one) instanceof Piece piece && random.nextBoolean()) {
            turnPile(one, random.nextInt(piece.shapes().size()));
            return;
        }
        int roll = pose.rollOf(one);
        long from = Math.min(pose.x[one], pose.x[other]);
        long to = Math.max(endOf(one), endOf(other));
        switch (roll == pose.rollOf(other) ? SHAKES.get(random.nextInt(SHAKES.size())) : Shake.SWAP) {
            case SWAP -> swap(one, other);
            case REVERSE -> mirror(roll, from, to, true, random.nextBoolean());
            case FLIP -> mirror(roll, from, to, false, true);
            case ROTATE -> rotate(roll, from, to, Math.min(endOf(one), endOf(other)));
        }
    }

    private long endOf(int slot) {
        return pose.x[slot] + pose.stencil(slot).length;
    }

    /** Slots are in order of size, and the large ones set a plan's structure. */
    private int largeSlot() {
        int slot;
        do {
            slot = (int) (slots.count * Math.pow(random.nextDouble(), 2));
        } while (!pose.isLaid(slot));
        return slot;
    }

    private void swap(int one, int other) {
        int roll = pose.rollOf(one);
        long middleX = pose.middleX(one);
        long middleY = pose.middleY(one);
        pose.centreAt(one, pose.rollOf(other), pose.middleX(other), pose.middleY(other));
        pose.centreAt(other, roll, middleX, middleY);
    }

    /** Mirrors where the slots of a stretch lie, and turns each to the form that is most like its mirror image. */
    private void mirror(int roll, long from, long to, boolean along, boolean across) {
        for (int slot = 0; slot < slots.count; slot++) {
            if (liesIn(slot, from, to)) {
                long middleX = along ? from + to - pose.middleX(slot) : pose.middleX(slot);
                long middleY = across ? rollWidth - pose.middleY(slot) : pose.middleY(slot);
                if (along && across) {
                    pose.form[slot] = halfTurned(slot);
                }
                pose.centreAt(slot, roll, middleX, middleY);
            }
        }
    }

    private long halfTurned(int slot) {
        Stencil own = pose.stencil(slot);
        for (int form = 0; form < slots.freeForms(slot) && slots.freeForms(slot) > 1; form++) {
            Stencil turned = slots.stencil(slot, form);
            if (form != pose.form[slot] && turned.length == own.length && turned.width == own.width) {
                return form;
            }
        }
        return pose.form[slot];
    }

    /** Lets the slots before and after {@code seam} change places. */
    private void rotate(int roll, long from, long to, long seam) {
        for (int slot = 0; slot < slots.count; slot++) {
            if (liesIn(slot, from, to)) {
                long middle = pose.middleX(slot);
                pose.centreAt(
                        slot, roll, middle < seam ? middle + to - seam : middle - (seam - from), pose.middleY(slot));
            }
        }
    }

    private boolean liesIn(int slot, long from, long to) {
        return pose.isLaid(slot) && pose.middleX(slot) >= from && pose.middleX(slot) < to;
    }

    private void turnPile(int member, int form) {
        for (int slot : slots.kinOf(member)) {
            long middleX = pose.middleX(slot);
            long middleY = pose.middleY(slot);
            pose.form[slot] = form;
            pose.centreAt(slot, pose.rollOf(slot), middleX, middleY);
        }
    }

    /** Lengthens one roll at another's cost. */
    private void tradeLength() {
        int longer = random.nextInt(pose.rolls);
        int shorter = (longer + 1 + random.nextInt(pose.rolls - 1)) % pose.rolls;
        long most = Math.min(pose.stride - pose.limit[longer], pose.limit[shorter]);
        long traded = random.nextBoolean() ? most : random.nextLong(most + 1);
        pose.limit[longer] += traded;
        Squeeze.shorten(pose, shorter, traded, random);
    }
}
