package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The most that a length of roll can be worth, phases aside, using the wanted kinds from some rank on. A long roll is
 * measured in coarse steps, rounding the strips down, so that an entry may be too high but never too low.
 */
final class KnapsackTable {
    private static final int CELLS = 400_000;
    private static final int MOST_CELLS = 8_000_000;
    private static final int USEFUL_WIDTH = 2_048;

    private final Geometry geometry;
    private final Watch watch;
    private final long capacity;
    private final int coarseness;
    private final int width;
    private final long[][] rows;
    private final int[] kinds;
    private int ranks;

    KnapsackTable(Geometry geometry, Watch watch) {
        this.geometry = geometry;
        this.watch = watch;
        capacity = IntStream.range(0, geometry.windows())
                .mapToObj(geometry::window)
                .mapToLong(window -> window.limit() - window.origin())
                .max()
                .orElse(0);
        int count = geometry.kinds();
        int widest = Math.min(MOST_CELLS / count, Math.max(USEFUL_WIDTH, CELLS / Math.max(count, 24)));
        coarseness = Long.SIZE - Long.numberOfLeadingZeros(capacity / Math.max(1, widest));
        width = column(capacity) + 1;
        rows = new long[count + 1][0];
        kinds = new int[count];
    }

    void fill(Pricer.Market market) {
        ranks = 0;
        for (int kind = 0; kind < kinds.length; kind++) {
            if (market.wants(kind)) {
                kinds[ranks++] = kind;
            }
        }
        Arrays.fill(row(ranks), 0);
        for (int rank = ranks - 1; rank >= 0; rank--) {
            int kind = kinds[rank];
            System.arraycopy(rows[rank + 1], 0, row(rank), 0, width);
            addKind(rows[rank], geometry.length(kind), market.prices()[kind], market.supply()[kind]);
        }
    }

    int ranks() {
        return ranks;
    }

    int kind(int rank) {
        return kinds[rank];
    }

    /** The column that holds the entries for a length. */
    int column(long length) {
        return (int) (length >> coarseness);
    }

    long best(int rank, int column) {
        return rows[rank][column];
    }

    private void addKind(long[] row, long length, long price, long supply) {
        long steps = column(length);
        long left = Math.min(supply, capacity / length);
        if (steps > 0 && (left + 1) * steps >= width) {
            for (int at = (int) steps; at < width; at++) {
                row[at] = larger(row[at], row[at - (int) steps] + price);
            }
            watch.spend(width);
            return;
        }
        // Bundles of 1, 2, 4 and so on make up every count.
        for (long bundle = 1; left > 0; left -= bundle, bundle = Math.min(2 * bundle, left)) {
            int shift = column(bundle * length);
            long worth = bundle * price;
            for (int at = width - 1; at >= shift; at--) {
                row[at] = larger(row[at], row[at - shift] + worth);
            }
            watch.spend(width);
        }
    }

    /** Without a branch, which the processor could not predict here. */
    private static long larger(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    private long[] row(int rank) {
        if (rows[rank].length == 0) {
            rows[rank] = new long[width];
        }
        return rows[rank];
    }
}
