package com.rollquote.cutstock.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The recursion on the demand and the rest of the open roll, exact for a room's few lengths. The best way to cut a
 * demand ends with some strip, and before that is the best way to cut the others: fewest rolls, then most left of the
 * open one. Its memo is filled from the smallest demand up, for each window that the open roll may have.
 */
final class Recursion {
    private static final int UNREACHED = Integer.MAX_VALUE;

    private final Geometry geometry;
    private final long[] demand;
    private final int[] kinds;
    private final int[] strides;
    private final int windows;
    private final int[] rolls;
    private final long[] position;
    private final int[] previous;
    private final int[] lastKind;

    private Recursion(Geometry geometry, long[] demand) {
        this.geometry = geometry;
        this.demand = demand;
        kinds = IntStream.range(0, demand.length)
                .filter(kind -> demand[kind] > 0)
                .toArray();
        windows = geometry.windows();
        strides = new int[kinds.length + 1];
        strides[0] = windows;
        for (int i = 0; i < kinds.length; i++) {
            strides[i + 1] = Math.toIntExact(strides[i] * (demand[kinds[i]] + 1));
        }
        int states = strides[kinds.length];
        rolls = new int[states];
        position = new long[states];
        previous = new int[states];
        lastKind = new int[states];
    }

    /** About how many steps {@link #bestPlan} takes. */
    static double steps(Geometry geometry, long[] demand) {
        double states = geometry.windows();
        int kinds = 0;
        for (long quantity : demand) {
            states *= quantity + 1.0;
            kinds += Long.signum(quantity);
        }
        return states * kinds;
    }

    static List<Lot> bestPlan(Geometry geometry, long[] demand, Watch watch) {
        Recursion recursion = new Recursion(geometry, demand);
        recursion.fillMemo(watch);
        return recursion.readPlan();
    }

    private void fillMemo(Watch watch) {
        Arrays.fill(rolls, windows, rolls.length, UNREACHED);
        for (int base = 0; base < rolls.length; base += windows) {
            watch.spend((long) windows * kinds.length);
            int fewest = fewestRolls(base);
            for (int i = 0; i < kinds.length; i++) {
                if (base % strides[i + 1] / strides[i] < demand[kinds[i]]) {
                    addStrip(base, fewest, kinds[i], base + strides[i]);
                }
            }
        }
    }

    private void addStrip(int base, int fewest, int kind, int nextBase) {
        int opened = geometry.windowOf(kind);
        offer(nextBase + opened, rolls[fewest] + 1, geometry.endAsFirst(kind), fewest, kind);
        for (int window = 0; base > 0 && window < windows; window++) {
            int state = base + window;
            if (rolls[state] == rolls[fewest]) {
                long end = geometry.end(position[state], kind);
                if (end <= geometry.window(window).limit()) {
                    offer(nextBase + window, rolls[state], end, state, kind);
                }
            }
        }
    }

    private void offer(int state, int count, long end, int from, int kind) {
        if (count < rolls[state] || (count == rolls[state] && end < position[state])) {
            rolls[state] = count;
            position[state] = end;
            previous[state] = from;
            lastKind[state] = kind;
        }
    }

    private int fewestRolls(int base) {
        int best = base;
        for (int state = base + 1; state < base + windows; state++) {
            best = rolls[state] < rolls[best] ? state : best;
        }
        return best;
    }

    private List<Lot> readPlan() {
        List<Lot> lots = new ArrayList<>();
        Deque<Integer> roll = new ArrayDeque<>();
        for (int state = fewestRolls(rolls.length - windows); state >= windows; state = previous[state]) {
            roll.addFirst(lastKind[state]);
            if (rolls[previous[state]] < rolls[state]) {
                int[] sequence = roll.stream().mapToInt(Integer::intValue).toArray();
                lots.add(new Lot(Cut.ofSequence(sequence), 1));
                roll.clear();
            }
        }
        Collections.reverse(lots);
        return lots;
    }
}
