package com.rollquote.cutstock.solver;

import java.util.List;

/**
 * A fractional plan.
 *
 * @param optionShares how often each option of each choice is taken
 * @param rolls what the shares add up to, with a roll for each strip that they leave out
 * @param bound proven: no plan within the caps has fewer rolls
 * @param exact whether it is the simplex's, and so fit to branch on
 */
record Relaxation(List<Share> shares, List<List<Double>> optionShares, double rolls, long bound, boolean exact) {
    static final double TOLERANCE = 1e-5;

    List<Cut> cuts() {
        return shares.stream().map(Share::cut).toList();
    }

    record Share(Cut cut, double rolls) {
        long wholeRolls() {
            return (long) (rolls + TOLERANCE);
        }

        double fraction() {
            return Math.max(0, rolls - wholeRolls());
        }
    }
}
