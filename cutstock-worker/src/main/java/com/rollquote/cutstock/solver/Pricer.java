package com.rollquote.cutstock.solver;

import java.util.List;
import java.util.function.Predicate;

/** Finds the cuts that are worth most at given prices for the strips. All in integers, so a ceiling is a proof. */
interface Pricer {
    /**
     * The terms of one round of pricing.
     *
     * @param prices for each kind; one priced at zero may be left out of every cut
     * @param supply the most strips of each kind that a cut may have
     * @param allowed holds for every cut that contains an allowed one
     * @param threshold only cuts worth more are wanted
     * @param effort about how many steps the search may take before it settles for a loose ceiling
     */
    @SuppressWarnings("ArrayRecordComponent") // Passed once and never compared.
    record Market(long[] prices, long[] supply, Predicate<Cut> allowed, long threshold, long effort) {
        boolean wants(int kind) {
            return prices[kind] > 0 && supply[kind] > 0;
        }

        /** Gains this small are not worth a search. */
        long tolerance() {
            return threshold >> 39;
        }
    }

    /** Some allowed cuts above the threshold, and a worth that no allowed cut exceeds. */
    record Offer(List<Cut> cuts, long ceiling) {}

    Offer price(Market market);

    /** The list of all maximal cuts where it is short, else a search. */
    static Pricer of(Geometry geometry, long[] supply, Watch watch) {
        return MaximalCuts.of(geometry, supply, watch).orElseGet(() -> searching(geometry, watch));
    }

    static Pricer searching(Geometry geometry, Watch watch) {
        return geometry.isPlain() ? new KnapsackPricer(geometry, watch) : new PathPricer(geometry, watch);
    }
}
