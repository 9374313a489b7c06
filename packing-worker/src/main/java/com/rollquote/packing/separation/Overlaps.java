package com.rollquote.packing.separation;

import java.util.Arrays;

/**
 * How deep each pair of slots overlaps, and the weights that grow on the pairs that keep doing so. A slot that overhangs
 * its roll overlaps itself.
 */
final class Overlaps {
    /** What any overlap costs besides its depth, so that few deep ones are better than many shallow ones. */
    static final double TOLL = 0.1;

    private static final double LEAST_GROWTH = 1.1;
    /** For the deepest overlap; the others get their share. */
    private static final double FURTHER_GROWTH = 0.4;

    private static final double DECAY = 0.97;

    private static final double HEAVIEST = 1e60;

    private final int count;
    private final double[] bulk;
    private final double[] depth;
    private final double[] weight;
    private final int[] conflicts;
    /** The pairs that overlap or still carry weight; all others need no upkeep. */
    private final int[] hot;

    private final boolean[] isHot;
    private int hotCount;

    Overlaps(Slots slots) {
        count = slots.count;
        bulk = slots.bulk;
        depth = new double[count * count];
        weight = new double[count * count];
        Arrays.fill(weight, 1);
        conflicts = new int[count];
        hot = new int[count * (count + 1) / 2];
        isHot = new boolean[count * count];
    }

    boolean isInConflict(int slot) {
        return conflicts[slot] > 0;
    }

    /** What a unit of depth between two slots costs now. */
    double price(int slot, int other) {
        return weight[slot * count + other] * bulk[slot] * bulk[other];
    }

    void set(int slot, int other, double newDepth) {
        double old = depth[slot * count + other];
        if (old == newDepth) {
            return;
        }
        depth[slot * count + other] = newDepth;
        depth[other * count + slot] = newDepth;
        int change = (newDepth > 0 ? 1 : 0) - (old > 0 ? 1 : 0);
        conflicts[slot] += change;
        conflicts[other] += change;
        int pair = Math.min(slot, other) * count + Math.max(slot, other);
        if (!isHot[pair]) {
            isHot[pair] = true;
            hot[hotCount++] = pair;
        }
    }

    double costOf(int slot) {
        double cost = 0;
        for (int other = 0; other < count; other++) {
            cost += costOf(slot, other);
        }
        return cost;
    }

    double costOf(int slot, int other) {
        return depth[slot * count + other] * price(slot, other);
    }

    /** Without weights; zero exactly when the pose is a valid plan. */
    double total() {
        double total = 0;
        for (int index = 0; index < hotCount; index++) {
            total += plainCost(hot[index]);
        }
        return total;
    }

    void raiseWeights() {
        double worst = 0;
        for (int index = 0; index < hotCount; index++) {
            worst = Math.max(worst, plainCost(hot[index]));
        }
        for (int index = hotCount - 1; index >= 0; index--) {
            int pair = hot[index];
            double factor = depth[pair] > 0 ? LEAST_GROWTH + FURTHER_GROWTH * plainCost(pair) / worst : DECAY;
            weigh(index, Math.min(HEAVIEST, weight[pair] * factor));
        }
    }

    void clear() {
        for (int index = hotCount - 1; index >= 0; index--) {
            set(hot[index] / count, hot[index] % count, 0);
            weigh(index, 1);
        }
    }

    private void weigh(int hotIndex, double wanted) {
        int pair = hot[hotIndex];
        weight[pair] = Math.max(1, wanted);
        weight[pair % count * count + pair / count] = weight[pair];
        if (wanted <= 1 && depth[pair] == 0) {
            isHot[pair] = false;
            hot[hotIndex] = hot[--hotCount];
        }
    }

    private double plainCost(int pair) {
        return depth[pair] == 0 ? 0 : depth[pair] * bulk[pair / count] * bulk[pair % count];
    }
}
