package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Prices patterned stock, where a cut is a path over the positions on the roll. */
final class PathPricer extends SearchingPricer {

    /** A strip on the roll, and the next arc to try after it, from the pattern mark at {@code mark}. */
    private static final class Step {
        int kind;
        long end;
        long worth;
        long mark;
        int next;
    }

    private final int[] allByPhase;

    private final Outlook outlook;
    private final List<Step> path = new ArrayList<>();
    private Arcs arcs;

    PathPricer(Geometry geometry, Watch watch) {
        super(geometry, watch);
        allByPhase = IntStream.range(0, geometry.kinds())
                .boxed()
                .sorted(Comparator.comparingLong(geometry::phase))
                .mapToInt(Integer::intValue)
                .toArray();
        arcs = new Arcs(new int[0], geometry, new long[0]);
        outlook = PathTable.isAffordable(geometry)
                ? new PathTable(geometry, watch)
                : new PhaselessOutlook(geometry, watch);
    }

    @Override
    void fillTable(Market market) {
        arcs = new Arcs(Arrays.stream(allByPhase).filter(market::wants).toArray(), geometry, market.prices());
        outlook.fill(market, arcs);
    }

    @Override
    boolean sharpenTable() {
        return outlook.sharpen();
    }

    @Override
    long promiseOfRest(Market market, int first) {
        arcs.dropThoseWithout(supply);
        outlook.refresh(first, arcs);
        return promise(market, first);
    }

    @Override
    long promise(Market market, int first) {
        return market.prices()[first] + outlook.best(geometry.windowOf(first), geometry.endAsFirst(first));
    }

    @Override
    boolean search(Market market, int first) {
        int window = geometry.windowOf(first);
        push(0, first, geometry.endAsFirst(first), market.prices()[first]);
        int depth = 1;
        while (depth > 0 && maySpend(8)) {
            if (pushNext(depth, window)) {
                depth++;
            } else {
                Step last = path.get(depth - 1);
                if (last.worth > floor) {
                    consider(market, takenCut(depth), last.worth);
                }
                supply[last.kind]++;
                depth--;
            }
        }
        path.subList(0, depth).forEach(step -> supply[step.kind]++);
        return depth == 0;
    }

    /** Arcs come in the order of their starts, so once the outlook is too poor it stays so. */
    private boolean pushNext(int depth, int window) {
        Step last = path.get(depth - 1);
        long limit = geometry.window(window).limit();
        long horizon = Math.min(limit, last.end + geometry.repeat());
        long needed = floor - last.worth;
        int arc = last.next;
        for (int tried = 0; ; tried++, arc++) {
            if (arc == arcs.size) {
                arc = 0;
                last.mark += geometry.repeat();
            }
            long start = last.mark + arcs.phases[arc];
            if (start >= horizon || outlook.best(window, start) <= needed) {
                maySpend(tried);
                return false;
            }
            long end = start + arcs.lengths[arc];
            int kind = arcs.kinds[arc];
            if (end <= limit
                    && arcs.prices[arc] + outlook.best(window, end) > needed
                    && supply[kind] > 0
                    && !isSeenInOtherOrder(depth, kind, end)) {
                maySpend(tried);
                last.next = arc + 1;
                push(depth, kind, end, last.worth + arcs.prices[arc]);
                return true;
            }
        }
    }

    /** Of two neighbours that end no later when swapped, only the order with the lower kind first is searched. */
    private boolean isSeenInOtherOrder(int depth, int kind, long end) {
        int previous = path.get(depth - 1).kind;
        return depth > 1
                && kind < previous
                && geometry.end(geometry.end(path.get(depth - 2).end, kind), previous) <= end;
    }

    private void push(int depth, int kind, long end, long worth) {
        if (depth == path.size()) {
            path.add(new Step());
        }
        Step step = path.get(depth);
        step.kind = kind;
        step.end = end;
        step.worth = worth;
        step.mark = end - end % geometry.repeat();
        step.next = arcs.firstFrom(end - step.mark);
        supply[kind]--;
    }

    private Cut takenCut(int depth) {
        int[] sequence = new int[depth];
        Arrays.setAll(sequence, i -> path.get(i).kind);
        return Cut.ofSequence(sequence);
    }
}
