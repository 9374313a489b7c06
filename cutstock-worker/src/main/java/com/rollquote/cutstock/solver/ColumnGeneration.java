package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Solves the master by adding the cuts that its duals value above a roll. */
final class ColumnGeneration {
    private static final double SMOOTHING = 0.4;
    private static final double LEAST_GAIN = 2e-10;
    private static final long EFFORT_FOR_EACH_KIND = 600;

    /** Gradient steps never arrive, so their rounds are counted. Only the whole demand's bound is worth many. */
    private static final int ROUGH_ROUNDS_FOR_WHOLE = 150;

    private static final int ROUGH_ROUNDS_FOR_PART = 10;

    private final Geometry geometry;
    private final Demand whole;
    private final Pricer pricer;
    private final Watch watch;
    private final Prices prices;
    private final Masters masters;

    /** The duals of the best bound so far. Pricing between them and the latest, which swing, takes fewer rounds. */
    private double[] anchor;

    private double patience = 1;

    ColumnGeneration(Geometry geometry, Demand whole, Pricer pricer, long seed, Watch watch) {
        this.geometry = geometry;
        this.whole = whole;
        this.pricer = pricer;
        this.watch = watch;
        prices = new Prices(whole);
        masters = new Masters(geometry, whole, seed, watch);
        anchor = sharesOfRoll();
    }

    /** Gives pricing more steps and the simplex more rows, so that in the end every relaxation is exact. */
    void tryHarder() {
        patience = Math.min(1.5 * patience, 1e9);
    }

    /**
     * Generates columns until the bound exceeds {@code budget}, or more of them would not help a plan of {@code goal}
     * rolls.
     *
     * @param hints cuts that are likely to be needed
     */
    Relaxation relax(Demand demand, List<Cap> caps, List<Cut> hints, long goal, long budget) {
        Node node = new Node(demand, caps);
        node.master.offer(hints, node.supply);
        double roughRounds = patience * (demand.equals(whole) ? ROUGH_ROUNDS_FOR_WHOLE : ROUGH_ROUNDS_FOR_PART);
        for (int round = 1; ; round++) {
            double rolls = node.master.solve();
            // Once more is to spare than can still be gained, the search may as well go on.
            double spare = Math.max(goal, node.bound) + 1e-7 - rolls;
            boolean enough = spare >= Math.abs(rolls - node.estimate) || (!node.exact && round > roughRounds);
            if (enough || (!node.addColumns(budget) && node.exact) || node.bound > budget) {
                List<List<Double>> options = demand.isCertain() ? List.of() : node.master.optionShares();
                return new Relaxation(node.master.shares(), options, rolls, node.bound, node.exact);
            }
        }
    }

    private double[] sharesOfRoll() {
        return IntStream.range(0, geometry.kinds())
                .mapToDouble(geometry::shareOfRoll)
                .toArray();
    }

    private final class Node {
        private final Demand demand;
        private final List<Cap> caps;
        private final boolean exact;
        private final Master master;
        private long[] supply;
        private long bound;

        /** The bound before it is rounded up. */
        private double estimate;

        private boolean pricingWasCutShort;

        Node(Demand demand, List<Cap> caps) {
            this.demand = demand;
            this.caps = caps;
            supply = demand.most();
            exact = masters.isExactFor(supply, patience);
            if (!exact) {
                liftSupply();
            }
            master = masters.at(demand, supply, caps, exact);
            if (demand.equals(whole) && caps.isEmpty()) {
                anchor = sharesOfRoll();
                estimate = (double) demand.leastWorth(prices.of(anchor, caps)) / prices.roll();
            }
        }

        /** Returns whether another round may get further. */
        boolean addColumns(long budget) {
            double[] duals = master.duals();
            long[] latest = prices.of(duals, caps);
            long gainful = prices.roll() + (long) (prices.roll() * LEAST_GAIN);
            for (double smoothing : new double[] {SMOOTHING, 0}) {
                double[] mixed = new double[duals.length];
                Arrays.setAll(mixed, kind -> smoothing * anchor[kind] + (1 - smoothing) * duals[kind]);
                List<Cut> cuts = price(mixed);
                if (bound > budget) {
                    return false;
                }
                boolean added = false;
                for (Cut cut : cuts) {
                    added |= cut.worth(latest) > gainful && master.add(cut);
                }
                if (added) {
                    return true;
                }
            }
            return pricingWasCutShort && liftSupply();
        }

        /**
         * A path table ignores the supply, so a search that heeds it can get lost among short strips. Without that
         * limit the search is direct, and the bound a little weaker. Returns whether anything changed.
         */
        private boolean liftSupply() {
            long[] before = supply;
            supply = geometry.isPlain()
                    ? before
                    : Arrays.stream(before).map(Prices::lifted).toArray();
            return !Arrays.equals(before, supply);
        }

        private List<Cut> price(double[] duals) {
            long[] asked = prices.of(duals, caps);
            long effort = (long) (patience * EFFORT_FOR_EACH_KIND * (50 + asked.length));
            Pricer.Offer offer =
                    pricer.price(new Pricer.Market(asked, supply, master::allows, prices.threshold(), effort));
            pricingWasCutShort = offer.cuts().isEmpty() && offer.ceiling() > prices.threshold();
            long worth = Prices.worthOfUncapped(demand, caps, asked, offer.ceiling());
            watch.spend(20L * asked.length + 50L * caps.size());
            bound = Math.max(bound, -Math.floorDiv(-worth, offer.ceiling()));
            if ((double) worth / offer.ceiling() > estimate) {
                estimate = (double) worth / offer.ceiling();
                anchor = duals;
            }
            return offer.cuts();
        }
    }
}
