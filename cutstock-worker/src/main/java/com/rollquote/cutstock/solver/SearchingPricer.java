package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices by a depth-first search for each first strip, pruned by a table of what the rest of the roll can be worth.
 * The table is exact where the roll's scale allows, and the search then walks straight to the best cut.
 */
abstract class SearchingPricer implements Pricer {

    private static final int MISSES_IN_A_ROW = 12;
    private static final int KINDS_FOR_EACH_CUT = 4;

    private static final long LEAST_ALLOWANCE = 1_000;
    private static final long ALLOWANCE_FOR_EACH_KIND = 4;

    final Geometry geometry;
    final Watch watch;

    /** The strips that the search may still take. */
    final long[] supply;

    /** The search wants only cuts worth more. */
    long floor;

    private @Nullable Cut found;
    private long stepsLeft;

    SearchingPricer(Geometry geometry, Watch watch) {
        this.geometry = geometry;
        this.watch = watch;
        supply = new long[geometry.kinds()];
    }

    abstract void fillTable(Market market);

    /** Returns whether the next table will be closer to the truth. */
    abstract boolean sharpenTable();

    /** No cut that starts with this kind is worth more. */
    abstract long promise(Market market, int first);

    /** The promise among the kinds that are left in {@link #supply}, as far as it is cheap to tell. */
    long promiseOfRest(Market market, int first) {
        return promise(market, first);
    }

    /** Passes ever better cuts to {@link #consider}, and returns whether it saw them all. */
    abstract boolean search(Market market, int first);

    @Override
    public final Offer price(Market market) {
        Offer offer = searchOnce(market);
        while (offer.cuts().isEmpty() && offer.ceiling() > market.threshold() && sharpenTable()) {
            offer = searchOnce(market);
        }
        return offer;
    }

    private Offer searchOnce(Market market) {
        fillTable(market);
        long[] promises = new long[supply.length];
        List<Integer> firsts = new ArrayList<>();
        for (int kind = 0; kind < supply.length; kind++) {
            supply[kind] = market.wants(kind) ? market.supply()[kind] : 0;
            promises[kind] = market.wants(kind) ? promise(market, kind) : 0;
            if (promises[kind] > market.threshold()) {
                firsts.add(kind);
            }
        }
        firsts.sort((a, b) -> Long.compare(promises[b], promises[a]));
        List<Cut> cuts = new ArrayList<>();

        long ceiling = market.threshold();
        int misses = 0;
        long effortLeft = market.effort();
        for (int first : firsts) {
            boolean settled = false;
            boolean wantsMore = cuts.size() < 8 + supply.length / KINDS_FOR_EACH_CUT && misses < MISSES_IN_A_ROW;
            if (wantsMore && supply[first] > 0 && effortLeft > 0) {
                // Only until the first cut is found does a search see every kind, and so lower the ceiling.
                boolean allOnOffer = cuts.isEmpty();
                long allowance = allOnOffer
                        ? 1 + effortLeft / 4
                        : Math.min(effortLeft, LEAST_ALLOWANCE + ALLOWANCE_FOR_EACH_KIND * supply.length);
                long promise = allOnOffer ? promises[first] : promiseOfRest(market, first);
                settled = findBest(market, first, promise, allowance) && allOnOffer;
                effortLeft -= allowance - stepsLeft;
                misses = found != null || allOnOffer ? 0 : misses + 1;
                if (found != null) {
                    cuts.add(found);
                    withdraw(found);
                }
            }
            ceiling = Math.max(ceiling, settled ? floor : promises[first]);
        }
        return new Offer(cuts, ceiling);
    }

    final void consider(Market market, Cut cut, long worth) {
        maySpend(20L * cut.size());
        if (market.allowed().test(cut)) {
            found = cut;
            floor = worth + market.tolerance();
        }
    }

    /** Counts steps, and says whether the search may go on. */
    final boolean maySpend(long steps) {
        stepsLeft -= steps;
        watch.spend(4 * steps);
        return stepsLeft > 0;
    }

    /** Aims at the promise first, as that search prunes most. */
    private boolean findBest(Market market, int first, long promise, long allowance) {
        found = null;
        stepsLeft = allowance / 2;
        floor = Math.max(market.threshold(), promise - 1);
        boolean complete = search(market, first);
        stepsLeft += allowance - allowance / 2;
        if (found == null) {
            floor = market.threshold();
            complete = search(market, first);
        }

        return complete;
    }

    /** Cuts that share their dearest strips help the master little, so each kind is offered once. */
    private void withdraw(Cut cut) {
        cut.runs().forEach(run -> supply[run.kind()] = 0);
    }
}
