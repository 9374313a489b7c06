package com.rollquote.packing.separation;

import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.Placement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where every slot lies, and how long each roll may be. The rolls lie end to end on one axis, a full roll apart. */
final class Pose {
    /** The form of a run's slot that holds no part. */
    static final long EMPTY = -1;

    final long[] form;
    final long[] x;
    final long[] y;
    final long[] limit;
    final long stride;
    int rolls;

    private final Slots slots;

    Pose(Slots slots) {
        this.slots = slots;
        form = new long[slots.count];
        x = new long[slots.count];
        y = new long[slots.count];
        limit = new long[slots.count];
        stride = slots.problem.roll().breakLength();
    }

    void copy(Pose other) {
        System.arraycopy(other.form, 0, form, 0, form.length);
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.y, 0, y, 0, y.length);
        System.arraycopy(other.limit, 0, limit, 0, other.rolls);
        rolls = other.rolls;
    }

    void load(List<Placement> placements) {
        Map<Integer, Deque<Placement>> byCutout = placements.stream()
                .collect(Collectors.groupingBy(Placement::cutout, Collectors.toCollection(ArrayDeque::new)));
        for (int slot = 0; slot < slots.count; slot++) {
            Placement placement = Objects.requireNonNull(byCutout.get(slots.cutoutIndex(slot)))
                    .poll();
            form[slot] = placement == null ? EMPTY : placement.form();
            x[slot] = placement == null ? 0 : start(placement.roll()) + placement.x();
            y[slot] = placement == null ? 0 : placement.y();
        }
        long[] lengths = Packing.rollLengths(slots.problem, placements);
        rolls = lengths.length;
        System.arraycopy(lengths, 0, limit, 0, rolls);
    }

    List<Placement> placements() {
        return IntStream.range(0, slots.count)
                .filter(this::isLaid)
                .mapToObj(slot ->
                        new Placement(slots.cutoutIndex(slot), form[slot], rollOf(slot), x[slot] % stride, y[slot]))
                .toList();
    }

    boolean isLaid(int slot) {
        return form[slot] != EMPTY;
    }

    int rollOf(int slot) {
        return rolls == 1 ? 0 : (int) (x[slot] / stride);
    }

    long start(int roll) {
        return roll * stride;
    }

    long totalLimit() {
        long total = 0;
        for (int roll = 0; roll < rolls; roll++) {
            total += limit[roll];
        }
        return total;
    }

    Stencil stencil(int slot) {
        return slots.stencil(slot, form[slot]);
    }

    /** Lays the slot's middle as near to a point as the roll allows. Only what is too long for the roll overhangs it. */
    void centreAt(int slot, int roll, long middleX, long middleY) {
        Stencil stencil = stencil(slot);
        long lastX = start(roll) + limit[roll] - stencil.length;
        x[slot] = Math.max(start(roll), Math.min(lastX, middleX - stencil.length / 2));
        y[slot] = Math.max(0, Math.min(slots.problem.roll().width() - stencil.width, middleY - stencil.width / 2));
    }

    long middleX(int slot) {
        return x[slot] + stencil(slot).length / 2;
    }

    long middleY(int slot) {
        return y[slot] + stencil(slot).width / 2;
    }
}
