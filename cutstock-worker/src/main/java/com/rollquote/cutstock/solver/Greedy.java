package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * Fills one roll at a time, and repeats it while the demand lasts. On plain stock this is first-fit decreasing; on a
 * pattern, the next strip is the one that wastes least for its length.
 */
final class Greedy {
    private static final int PHASES_TO_TRY = 24;

    private final Geometry geometry;
    private final long[] missing;
    private final TreeMap<Long, TreeMap<Long, Integer>> kindsByPhaseAndLength = new TreeMap<>();

    private Greedy(Geometry geometry, long[] demand) {
        this.geometry = geometry;
        missing = demand.clone();
        for (int kind = 0; kind < missing.length; kind++) {
            if (missing[kind] > 0) {
                kindsByPhaseAndLength
                        .computeIfAbsent(geometry.phase(kind), phase -> new TreeMap<>())
                        .put(geometry.length(kind), kind);
            }
        }
    }

    static List<Lot> plan(Geometry geometry, long[] demand) {
        return new Greedy(geometry, demand).plan();
    }

    private List<Lot> plan() {
        List<Lot> lots = new ArrayList<>();
        for (int longest = 0; longest < missing.length; longest++) {
            while (missing[longest] > 0) {
                Cut cut = fillRoll(longest);
                long again = cut.timesWithin(missing);
                cut.subtractFrom(missing, again);
                cut.runs().forEach(run -> forgetIfDone(run.kind()));
                lots.add(new Lot(cut, 1 + again));
            }
        }
        return lots;
    }

    private Cut fillRoll(int first) {
        Geometry.Window window = geometry.window(geometry.windowOf(first));
        List<Cut.Run> runs = new ArrayList<>();
        long position = window.origin();
        for (int kind = first; kind >= 0; kind = next(position, window.limit())) {
            boolean followsItself = kindsByPhaseAndLength.size() == 1 || geometry.pitch(kind) == geometry.length(kind);
            long times = followsItself ? Math.min(missing[kind], geometry.fitting(position, window.limit(), kind)) : 1;
            position = geometry.end(position, kind) + (times - 1) * geometry.pitch(kind);
            missing[kind] -= times;
            forgetIfDone(kind);
            runs.add(new Cut.Run(kind, times));
        }
        return new Cut(runs);
    }

    private int next(long position, long limit) {
        long repeat = Math.max(1, geometry.repeat());
        int best = -1;
        double leastWaste = Double.MAX_VALUE;
        long from = position;
        for (int tried = Math.min(PHASES_TO_TRY, kindsByPhaseAndLength.size()); tried > 0; tried--) {
            var phase = kindsByPhaseAndLength.ceilingEntry(from % repeat);
            phase = phase != null ? phase : kindsByPhaseAndLength.firstEntry();
            long start = from + Math.floorMod(phase.getKey() - from, repeat);
            var longest = phase.getValue().floorEntry(limit - start);
            if (longest != null) {
                double waste = (start - position + 1.0) / longest.getKey();
                if (waste < leastWaste) {
                    leastWaste = waste;
                    best = longest.getValue();
                }
            }
            from = start + 1;
        }
        return best;
    }

    private void forgetIfDone(int kind) {
        if (missing[kind] == 0) {
            kindsByPhaseAndLength.computeIfPresent(geometry.phase(kind), (phase, kinds) -> {
                kinds.remove(geometry.length(kind));
                return kinds.isEmpty() ? null : kinds;
            });
        }
    }
}
