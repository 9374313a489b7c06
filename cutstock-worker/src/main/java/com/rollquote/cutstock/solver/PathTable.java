package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The longest path from each position to the roll's end, with strips as arcs and their prices as lengths. It ignores
 * the supply, and where windows are many, neighbours share the table of the one that ends last: an entry may be too
 * high but never too low.
 */
final class PathTable {
    private static final long STEPS_FOR_EACH_KIND = 3_000;
    private static final long MOST_STEPS_FOR_ONE_WINDOW = 4_000_000;
    private static final long PRICELESS = 1L << 61;

    private final Geometry geometry;
    private final Watch watch;
    private final int[] groupOfWindow;
    private final long[][] groups;

    PathTable(Geometry geometry, Watch watch) {
        this.geometry = geometry;
        this.watch = watch;
        int windows = geometry.windows();
        int count = (int)
                Math.min(windows, 1 + STEPS_FOR_EACH_KIND * (100 + geometry.kinds()) / stepsForOneWindow(geometry));
        List<Integer> byLimit = IntStream.range(0, windows)
                .boxed()
                .sorted(Comparator.comparingLong(
                        window -> geometry.window(window).limit()))
                .toList();
        groupOfWindow = new int[windows];
        long[] limits = new long[count];
        for (int rank = 0; rank < windows; rank++) {
            int group = (int) ((long) rank * count / windows);
            groupOfWindow[byLimit.get(rank)] = group;
            limits[group] = geometry.window(byLimit.get(rank)).limit();
        }
        groups = Arrays.stream(limits)
                .mapToObj(limit -> new long[(int) limit + 1])
                .toArray(long[][]::new);
    }

    static boolean isAffordable(Geometry geometry) {
        return stepsForOneWindow(geometry) <= MOST_STEPS_FOR_ONE_WINDOW;
    }

    /** The kinds are those wanted, in ascending order of phase. */
    void fill(long[] prices, int[] kinds) {
        int repeat = (int) geometry.repeat();
        for (long[] best : groups) {
            int limit = best.length - 1;
            int position = limit;
            long worth = 0;
            for (int mark = limit / repeat * repeat; mark >= 0; mark -= repeat) {
                for (int i = kinds.length - 1; i >= 0; i--) {
                    int start = mark + (int) geometry.phase(kinds[i]);
                    long end = start + geometry.length(kinds[i]);
                    if (end <= limit) {
                        while (position > start) {
                            best[position--] = worth;
                        }
                        worth = Math.min(PRICELESS, Math.max(worth, prices[kinds[i]] + best[(int) end]));
                    }
                }
                watch.spend(2L * kinds.length + repeat);
            }
            Arrays.fill(best, 0, position + 1, worth);
        }
    }

    long best(int window, long position) {
        return groups[groupOfWindow[window]][(int) position];
    }

    private static long stepsForOneWindow(Geometry geometry) {
        long repeats = geometry.window(0).limit() / geometry.repeat() + 2;
        return Math.min(repeats, Integer.MAX_VALUE) * (geometry.repeat() + geometry.kinds());
    }
}
