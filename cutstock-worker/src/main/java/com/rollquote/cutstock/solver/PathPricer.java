package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Prices patterned stock, where a cut is a path over the positions on the roll. */
final class PathPricer extends SearchingPricer {
    /** No strips between a position and the end of a window are worth more. */
    private interface Outlook {
        long best(int window, long position);
    }

    /** A strip on the roll, and the next of the kinds to try after it. */
    private static final class Step {
        int kind;
        long end;
        long worth;
        int next;
        int untried;
    }

    private final int[] allByPhase;
    private final Consumer<Market> fill;
    private final Outlook outlook;
    private final List<Step> path = new ArrayList<>();
    private int[] byPhase = {};

    PathPricer(Geometry geometry, Watch watch) {
        super(geometry, watch);
        allByPhase = IntStream.range(0, geometry.kinds())
                .boxed()
                .sorted(Comparator.comparingLong(geometry::phase))
                .mapToInt(Integer::intValue)
                .toArray();
        if (PathTable.isAffordable(geometry)) {
            PathTable table = new PathTable(geometry, watch);
            fill = market -> table.fill(market.prices(), byPhase);
            outlook = table::best;
        } else {
            // A repeat this fine wastes so little that ignoring the phases gives a close bound.
            KnapsackTable table = new KnapsackTable(geometry, watch);
            fill = table::fill;
            outlook = (window, position) ->
                    table.best(0, table.column(geometry.window(window).limit() - position));
        }
    }

    @Override
    void fillTable(Market market) {
        byPhase = Arrays.stream(allByPhase).filter(market::wants).toArray();
        fill.accept(market);
    }

    @Override
    long promise(Market market, int first) {
        return market.prices()[first] + outlook.best(geometry.windowOf(first), endOfFirst(first));
    }

    @Override
    boolean search(Market market, int first) {
        int window = geometry.windowOf(first);
        long limit = geometry.window(window).limit();
        int depth = push(0, first, endOfFirst(first), market.prices()[first]);
        while (depth > 0 && mayStep()) {
            Step last = path.get(depth - 1);
            int kind = byPhase[last.next];
            long start = geometry.start(last.end, kind);
            // Kinds come in the order of their starts, so once the outlook is too poor it stays so.
            if (last.untried == 0 || start >= limit || last.worth + outlook.best(window, start) <= floor) {
                if (last.worth > floor) {
                    consider(market, takenCut(depth), last.worth);
                }
                supply[path.get(--depth).kind]++;
                continue;
            }
            last.untried--;
            last.next = last.next + 1 == byPhase.length ? 0 : last.next + 1;
            long end = start + geometry.length(kind);
            long worth = last.worth + market.prices()[kind];
            if (supply[kind] > 0
                    && end <= limit
                    && worth + outlook.best(window, end) > floor
                    && !isSeenInOtherOrder(depth, kind, end)) {
                depth = push(depth, kind, end, worth);
            }
        }
        path.subList(0, depth).forEach(step -> supply[step.kind]++);
        return depth == 0;
    }

    /** Of two neighbours that end no later when swapped, only the order with the lower kind first is searched. */
    private boolean isSeenInOtherOrder(int depth, int kind, long end) {
        int previous = path.get(depth - 1).kind;
        return depth > 1
                && kind < previous
                && geometry.end(geometry.end(path.get(depth - 2).end, kind), previous) <= end;
    }

    private int push(int depth, int kind, long end, long worth) {
        if (depth == path.size()) {
            path.add(new Step());
        }
        Step step = path.get(depth);
        step.kind = kind;
        step.end = end;
        step.worth = worth;
        step.next = firstWithPhaseFrom(end % geometry.repeat());
        step.untried = byPhase.length;
        supply[kind]--;
        return depth + 1;
    }

    private int firstWithPhaseFrom(long phase) {
        int low = 0;
        int high = byPhase.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (geometry.phase(byPhase[middle]) < phase) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == byPhase.length ? 0 : low;
    }

    private long endOfFirst(int kind) {
        return geometry.end(geometry.window(geometry.windowOf(kind)).origin(), kind);
    }

    private Cut takenCut(int depth) {
        int[] sequence = new int[depth];
        Arrays.setAll(sequence, i -> path.get(i).kind);
        return Cut.ofSequence(sequence);
    }
}
