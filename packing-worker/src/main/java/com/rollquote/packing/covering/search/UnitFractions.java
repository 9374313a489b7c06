package com.rollquote.packing.covering.search;

import com.rollquote.model.request.CoveringRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The table of sums of unit fractions 1/p, each with the least sum of its denominators: its count of pieces. */
final class UnitFractions {
    /** The least common multiple of 1 to 40, over which every sum is a whole number. */
    static final long DENOMINATOR = 5_342_931_457_063_200L;

    static final UnitFractions TABLE = new UnitFractions();

    /** A sum, as its last term and the sum before it. */
    record Sum(
            long numerator,
            int pieces,
            int denominator,
            @Nullable Sum rest) {
        double value() {
            return (double) numerator / DENOMINATOR;
        }

        List<Integer> denominators() {
            List<Integer> denominators = new ArrayList<>();
            for (Sum sum = this; sum.rest != null; sum = sum.rest) {
                denominators.add(0, sum.denominator);
            }
            return denominators;
        }
    }

    private final List<Sum> sums;
    private final double[] values;
    private final int[] nextCheaper;

    private UnitFractions() {
        Map<Long, Sum> cheapest = new HashMap<>();
        extend(new Sum(0, 0, 1, null), 0, cheapest);
        sums = cheapest.values().stream()
                .sorted(Comparator.comparingLong(Sum::numerator))
                .toList();
        values = sums.stream().mapToDouble(Sum::value).toArray();
        nextCheaper = new int[sums.size()];
        for (int index = sums.size() - 1; index >= 0; index--) {
            int next = index + 1;
            while (next < sums.size() && sums.get(next).pieces >= sums.get(index).pieces) {
                next = nextCheaper[next];
            }
            nextCheaper[index] = next;
        }
    }

    /** A term p times over is a full strip, which is one piece, so each comes at most p - 1 times. */
    private static void extend(Sum sum, int repeats, Map<Long, Sum> cheapest) {
        cheapest.merge(sum.numerator, sum, (known, other) -> other.pieces < known.pieces ? other : known);
        int first = repeats < sum.denominator - 1 ? sum.denominator : sum.denominator + 1;
        for (int p = first; sum.pieces + p <= CoveringRequest.MOST_PIECES; p++) {
            Sum longer = new Sum(sum.numerator + DENOMINATOR / p, sum.pieces + p, p, sum);
            extend(longer, p == sum.denominator ? repeats + 1 : 1, cheapest);
        }
    }

    int size() {
        return sums.size();
    }

    /** The sums are in ascending order. */
    Sum get(int index) {
        return sums.get(index);
    }

    /** The index of the least sum that reaches a value, or {@link #size}. */
    int atLeast(double value) {
        int found = Arrays.binarySearch(values, value);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the next sum with fewer pieces, or {@link #size}. */
    int nextCheaper(int index) {
        return nextCheaper[index];
    }
}
