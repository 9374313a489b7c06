package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.List;

/**
 * Solves the master by adding the cuts that its duals value above a roll. The bound does not rest on the duals being
 * right: at any integer prices, the rolls must yield what the demand is worth, and none yields more than the best cut.
 */
final class ColumnGeneration {
    private static final double SMOOTHING = 0.5;
    private static final long EFFORT_FOR_EACH_KIND = 2_000;
    private static final double LEAST_GAIN = 2e-10;

    private final Master master;
    private final Pricer pricer;
    private final Watch watch;

    /** The price that stands for one roll: as fine as possible with no sum of prices near overflow. */
    private final long rollPrice;

    /** The prices of the best bound so far. Pricing between them and the duals, which swing, takes fewer rounds. */
    private double[] anchor;

    private long effort;

    ColumnGeneration(Geometry geometry, Demand demand, Pricer pricer, long seed, Watch watch) {
        long[] supply = demand.most();
        this.pricer = pricer;
        effort = EFFORT_FOR_EACH_KIND * (50 + supply.length);
        this.watch = watch;
        master = new Master(geometry, demand, seed, watch);
        rollPrice = Math.min(1L << 44, (1L << 60) / (1 + Arrays.stream(supply).sum()));
        anchor = new double[supply.length];
        Arrays.setAll(anchor, geometry::shareOfRoll);
    }

    /** Lets pricing search longer before it settles for a loose bound. */
    void tryHarder() {
        effort = Math.min(effort + effort / 2, Long.MAX_VALUE / 16);
    }

    /**
     * Generates columns until the bound exceeds {@code budget}, or more of them would not help a plan of {@code goal}
     * rolls.
     *
     * @param hints cuts that are likely to be needed
     */
    Relaxation relax(Demand demand, List<Cap> caps, List<Cut> hints, long goal, long budget) {

        Progress progress = new Progress(demand, caps);
        master.restrict(demand, progress.supply, caps);
        master.offer(hints, progress.supply);
        while (true) {
            double rolls = master.solve();
            double spare = Math.max(goal, progress.bound) + 1e-7 - rolls;
            if (spare >= rolls - progress.estimate || !progress.addColumns(budget)) {
                return new Relaxation(
                        master.shares(), demand.isCertain() ? List.of() : master.optionShares(), rolls, progress.bound);
            }
        }
    }

    private final class Progress {
        private final Demand demand;
        private final long[] supply;
        private final List<Cap> caps;
        private long bound;
        private double estimate;

        Progress(Demand demand, List<Cap> caps) {
            supply = demand.most();
            this.demand = demand;
            this.caps = caps;
        }

        boolean addColumns(long budget) {
            double[] duals = master.duals();
            long[] truePrices = prices(duals);
            long threshold = rollPrice + (long) (rollPrice * LEAST_GAIN);
            for (double smoothing : new double[] {SMOOTHING, 0}) {

                double[] mixed = new double[duals.length];
                Arrays.setAll(mixed, kind -> smoothing * anchor[kind] + (1 - smoothing) * duals[kind]);
                long[] prices = prices(mixed);
                Pricer.Offer offer = pricer.price(
                        new Pricer.Market(prices, supply, master::allows, rollPrice + (rollPrice >> 39), effort));
                raiseBound(mixed, prices, offer.ceiling());
                if (bound > budget) {
                    return false;
                }
                List<Cut> gains = offer.cuts().stream()
                        .filter(cut -> cut.worth(truePrices) > threshold)
                        .toList();
                boolean added = false;
                for (Cut cut : gains) {
                    added |= master.add(cut);
                }
                if (added) {
                    return true;
                }
            }
            return false;
        }

        /** Under caps no strip is free, since a free strip can turn a capped cut into one that is allowed. */
        private long[] prices(double[] duals) {
            long least = caps.isEmpty() ? 0 : 1;
            long[] prices = new long[duals.length];
            Arrays.setAll(prices, kind -> Math.max(least, Math.min(rollPrice, (long) (duals[kind] * rollPrice))));
            return prices;
        }

        private void raiseBound(double[] duals, long[] prices, long ceiling) {
            long worth = demand.leastWorth(prices);
            for (Cap cap : caps) {
                long excess = cap.cut().clippedTo(supply).worth(prices) - ceiling;
                if (excess > 0) {
                    worth = cap.rolls() > worth / excess ? 0 : worth - cap.rolls() * excess;
                }
            }
            watch.spend(20L * prices.length + 50L * caps.size());
            bound = Math.max(bound, -Math.floorDiv(-worth, ceiling));
            if ((double) worth / ceiling > estimate) {
                estimate = (double) worth / ceiling;
                anchor = duals;
            }
        }
    }
}
