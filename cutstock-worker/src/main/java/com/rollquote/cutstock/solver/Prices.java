package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.List;

/**
 * Turns floating-point duals into integers. A bound does not rest on the duals being right: at any prices, the rolls
 * must yield what the demand is worth, and none yields more than the best cut.
 */
final class Prices {
    private static final long LIFTED_SUPPLY = 64;

    private final long roll;

    Prices(Demand demand) {
        roll = Math.min(
                1L << 44,
                (1L << 60)
                        / (1 + Arrays.stream(demand.most()).map(Prices::lifted).sum()));
    }

    /** A supply under which a cut may have more of a kind than is missing, though not so many that a worth overflows. */
    static long lifted(long supply) {
        return supply == 0 ? 0 : Math.max(supply, LIFTED_SUPPLY);
    }

    /** The price that stands for one roll: as fine as can be with no sum of prices near overflow. */
    long roll() {
        return roll;
    }

    /** A roll, and the rounding errors of duals that add up to exactly one. */
    long threshold() {
        return roll + (roll >> 39);
    }

    /** Under caps no strip is free, since a free strip can turn a capped cut into one that is allowed. */
    long[] of(double[] duals, List<Cap> caps) {
        long least = caps.isEmpty() ? 0 : 1;
        long[] prices = new long[duals.length];
        Arrays.setAll(prices, kind -> Math.max(least, Math.min(roll, (long) (duals[kind] * roll))));
        return prices;
    }

    /** What the demand is worth, less the most that capped cuts can yield above the ceiling of all the others. */
    static long worthOfUncapped(Demand demand, List<Cap> caps, long[] prices, long ceiling) {
        long worth = demand.leastWorth(prices);
        for (Cap cap : caps) {
            long excess = cap.cut().worth(prices) - ceiling;
            if (excess > 0) {
                worth = cap.rolls() > worth / excess ? 0 : worth - cap.rolls() * excess;
            }
        }
        return worth;
    }
}
