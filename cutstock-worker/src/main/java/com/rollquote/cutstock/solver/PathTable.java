package com.rollquote.cutstock.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For each window, the longest path from each position to the roll's end, with strips as arcs and their prices as
 * lengths. It ignores the supply, and where windows are very many, neighbours share the paths of the one that ends
 * last: an entry may be too high but never too low.
 */
final class PathTable implements Outlook {
    private static final long MOST_STEPS = 30_000_000;
    private static final long MOST_CELLS = 8_000_000;
    private static final long MOST_STEPS_FOR_ONE_WINDOW = 4_000_000;
    private static final long PRICELESS = 1L << 61;

    /** Past this, filling a window again costs more than the search that it saves. */
    private static final long MOST_REPEATS_TO_REFRESH = 100;

    private final Geometry geometry;
    private final Watch watch;
    private final int[] groupOfWindow;
    private final int[] limits;
    private final long[][] groups;

    PathTable(Geometry geometry, Watch watch) {
        this.geometry = geometry;
        this.watch = watch;
        int windows = geometry.windows();
        long affordable = Math.min(
                MOST_STEPS / stepsForOneWindow(geometry), MOST_CELLS / (repeats(geometry) * geometry.repeat()));
        int count = (int) Math.min(windows, affordable);
        List<Integer> byLimit = IntStream.range(0, windows)
                .boxed()
                .sorted(Comparator.comparingLong(
                        window -> geometry.window(window).limit()))
                .toList();
        groupOfWindow = new int[windows];
        limits = new int[count];
        for (int rank = 0; rank < windows; rank++) {
            int group = (int) ((long) rank * count / windows);
            groupOfWindow[byLimit.get(rank)] = group;
            limits[group] = (int) geometry.window(byLimit.get(rank)).limit();
        }
        groups = new long[count][0];
    }

    static boolean isAffordable(Geometry geometry) {
        return stepsForOneWindow(geometry) <= MOST_STEPS_FOR_ONE_WINDOW;
    }

    @Override
    public void fill(Pricer.Market market, Arcs arcs) {
        int[] earliest = new int[groups.length];
        Arrays.fill(earliest, Integer.MAX_VALUE);
        for (int kind : arcs.kinds) {
            int group = groupOfWindow[geometry.windowOf(kind)];
            earliest[group] = (int) Math.min(earliest[group], geometry.endAsFirst(kind));
        }

        for (int group = 0; group < groups.length; group++) {
            if (earliest[group] <= limits[group]) {
                if (groups[group].length == 0) {
                    groups[group] = new long[limits[group] + 1];
                }
                fill(groups[group], arcs, earliest[group]);
            }
        }
    }

    @Override
    public void refresh(int first, Arcs arcs) {
        if (repeats(geometry) <= MOST_REPEATS_TO_REFRESH) {
            fill(groups[groupOfWindow[geometry.windowOf(first)]], arcs, (int) geometry.endAsFirst(first));
        }
    }

    @Override
    public boolean sharpen() {
        return false;
    }

    @Override
    public long best(int window, long position) {
        return groups[groupOfWindow[window]][(int) position];
    }

    private void fill(long[] best, Arcs arcs, int earliest) {
        int latestStart = (int) (best.length - 1 - arcs.shortest);
        int repeat = (int) geometry.repeat();
        int position = Math.max(earliest, latestStart);
        Arrays.fill(best, position, best.length, 0);
        long worth = 0;
        for (int mark = latestStart / repeat * repeat; mark + repeat > earliest; mark -= repeat) {
            for (int arc = arcs.size - 1; arc >= 0; arc--) {
                int start = mark + (int) arcs.phases[arc];
                int end = start + (int) arcs.lengths[arc];
                if (start >= earliest && end < best.length) {
                    while (position > start) {
                        best[position--] = worth;
                    }
                    long through = arcs.prices[arc] + best[end];
                    if (through > worth) {
                        worth = Math.min(PRICELESS, through);
                    }
                }
            }
            watch.spend(2L * arcs.size + repeat);
        }
        Arrays.fill(best, earliest, position + 1, worth);
    }

    private static long stepsForOneWindow(Geometry geometry) {
        return repeats(geometry) * (geometry.repeat() + geometry.kinds());
    }

    private static long repeats(Geometry geometry) {
        return Math.min(geometry.window(0).limit() / geometry.repeat() + 2, Integer.MAX_VALUE);
    }
}
