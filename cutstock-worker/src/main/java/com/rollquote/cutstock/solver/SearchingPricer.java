package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prices by a depth-first search for each first strip, pruned by a table of what the rest of the roll can be worth.
 * The table is exact where the roll's scale allows, and the search then walks straight to the best cut.
 */
abstract class SearchingPricer implements Pricer {
    private static final int USES_OF_A_KIND = 2;
    private static final int KINDS_FOR_EACH_CUT = 4;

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

    /** No cut that starts with this kind is worth more. */
    abstract long promise(Market market, int first);

    /** Passes ever better cuts to {@link #consider}, and returns whether it saw them all. */
    abstract boolean search(Market market, int first);

    @Override
    public final Offer price(Market market) {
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
        int[] uses = new int[supply.length];
        long ceiling = market.threshold();
        boolean allOnOffer = true;
        long effortLeft = market.effort();
        for (int first : firsts) {
            boolean settled = false;
            if (supply[first] > 0 && cuts.size() < 8 + supply.length / KINDS_FOR_EACH_CUT && effortLeft > 0) {
                long allowance = cuts.isEmpty() ? 1 + effortLeft / 4 : Math.min(effortLeft, 1000 + 16L * supply.length);
                settled = findBest(market, first, promises[first], allowance) && allOnOffer;
                effortLeft -= allowance - stepsLeft;
                if (found != null) {
                    cuts.add(found);
                    allOnOffer &= !withdrawOverused(found, uses);
                }
            }
            ceiling = Math.max(ceiling, settled ? floor : promises[first]);
        }
        return new Offer(cuts, ceiling);
    }

    final void consider(Market market, Cut cut, long worth) {
        stepsLeft -= 20L * cut.size();
        if (market.allowed().test(cut)) {
            found = cut;
            floor = worth + market.tolerance();
        }
    }

    /** Counts a step, and says whether the search may take it. */
    final boolean mayStep() {
        if ((--stepsLeft & 1023) == 0) {
            watch.spend(0);
        }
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
        watch.spend(4 * (allowance - stepsLeft));
        return complete;
    }

    /** Cuts that share their dearest strips help the program little, so each kind is offered only a few times. */
    private boolean withdrawOverused(Cut cut, int[] uses) {
        boolean withdrawn = false;
        for (int i = 0; i < cut.size(); i++) {
            if (++uses[cut.kind(i)] == USES_OF_A_KIND) {
                supply[cut.kind(i)] = 0;
                withdrawn = true;
            }
        }
        return withdrawn;
    }
}
