package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The most that a length of roll can be worth, phases aside, using the wanted kinds from some rank on. A long roll is
 * measured in coarse steps, rounding the strips down, and where memory is short, neighbouring ranks share a row: an
 * entry may be too high but never too low.
 */
final class KnapsackTable {
    private static final int FIRST_CELLS = 400_000;
    private static final int LEAST_FIRST_WIDTH = 2_048;
    private static final int MOST_CELLS = 8_000_000;
    private static final int MOST_WIDTH = 1_048_576;
    private static final long MOST_STEPS = 120_000_000;

    private final Geometry geometry;
    private final Watch watch;
    private final long capacity;
    private final int[] kinds;
    private final long[][] rowOfRank;
    private final List<long[]> rows = new ArrayList<>();

    /** A step is this power of two. */
    private int coarseness;

    private int ranks;

    KnapsackTable(Geometry geometry, Watch watch) {
        this.geometry = geometry;
        this.watch = watch;
        capacity = IntStream.range(0, geometry.windows())
                .mapToObj(geometry::window)
                .mapToLong(window -> window.limit() - window.origin())
                .max()
                .orElse(0);
        kinds = new int[geometry.kinds()];
        rowOfRank = new long[kinds.length + 1][0];
        int widest = Math.max(LEAST_FIRST_WIDTH, FIRST_CELLS / Math.max(kinds.length, 24));
        coarseness = Long.SIZE - Long.numberOfLeadingZeros(capacity / widest);
    }

    /** Makes the steps finer for the fills to come, or returns false if they are exact or that costs too much. */
    boolean sharpen() {
        int before = coarseness;
        long widest = Math.min(MOST_WIDTH, MOST_STEPS / kinds.length);
        while (coarseness > Math.max(0, before - 3) && capacity >> (coarseness - 1) < widest) {
            coarseness--;
            rows.clear();
        }
        return coarseness < before;
    }

    void fill(Pricer.Market market) {
        ranks = 0;
        for (int kind = 0; kind < kinds.length; kind++) {
            if (market.wants(kind)) {
                kinds[ranks++] = kind;
            }
        }
        int width = column(capacity) + 1;
        int ranksToARow = 1 + ranks / (MOST_CELLS / width);
        rowOfRank[ranks] = row(0, width);
        for (int rank = ranks - 1; rank >= 0; rank--) {
            long[] row = row(1 + rank / ranksToARow, width);
            if (row != rowOfRank[rank + 1]) {
                System.arraycopy(rowOfRank[rank + 1], 0, row, 0, width);
            }
            rowOfRank[rank] = row;
            int kind = kinds[rank];
            addKind(row, geometry.length(kind), market.prices()[kind], market.supply()[kind]);
        }
    }

    int ranks() {
        return ranks;
    }

    int kind(int rank) {
        return kinds[rank];
    }

    long best(int rank, long length) {
        return rowOfRank[rank][column(length)];
    }

    private int column(long length) {
        return (int) (length >> coarseness);
    }

    private void addKind(long[] row, long length, long price, long supply) {
        int steps = column(length);
        long left = Math.min(supply, capacity / length);
        if (steps > 0 && (left + 1) * steps >= row.length) {
            for (int at = steps; at < row.length; at++) {
                row[at] = larger(row[at], row[at - steps] + price);
            }
            watch.spend(row.length);
            return;
        }
        // Bundles of 1, 2, 4 and so on make up every count.
        for (long bundle = 1; left > 0; left -= bundle, bundle = Math.min(2 * bundle, left)) {
            int shift = column(bundle * length);
            long worth = bundle * price;
            for (int at = row.length - 1; at >= shift; at--) {
                row[at] = larger(row[at], row[at - shift] + worth);
            }
            watch.spend(row.length);
        }
    }

    /** Without a branch, which the processor could not predict here. */
    private static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    private long[] row(int index, int width) {
        while (rows.size() <= index) {
            rows.add(new long[width]);
            watch.spend(width);
        }
        return rows.get(index);
    }
}
