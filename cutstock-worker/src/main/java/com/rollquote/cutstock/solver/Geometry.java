package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The roll and the kinds of strip on a compressed scale, on which a sequence of strips fits exactly when it fits the
 * real roll. Kinds are numbered from the longest down.
 */
final class Geometry {
    /** Strips that the compressed scale cannot tell apart. */
    record Kind(long length, long phase) {}

    /** The stretch of pattern that a roll offers. Where its start is unknown, that depends on the first cut. */
    record Window(long origin, long limit) {}

    private final Scale scale;
    private final long repeat;
    private final long[] lengths;
    private final long[] phases;
    private final int[] windowOfKind;
    private final List<Window> windows = new ArrayList<>();

    Geometry(Stock stock, Scale scale, List<Kind> kinds) {
        this.scale = scale;
        repeat = scale.marksPerRepeat() == 1 ? 0 : scale.marksPerRepeat();
        lengths = kinds.stream().mapToLong(Kind::length).toArray();
        phases = kinds.stream().mapToLong(Kind::phase).toArray();
        windowOfKind = new int[lengths.length];
        Map<Long, Integer> windowOfOrigin = new HashMap<>();
        for (int kind = 0; kind < lengths.length; kind++) {
            long origin = stock.startsAtMark() ? scale.markAtOrAfter(0) : phases[kind];
            if (windowOfOrigin.putIfAbsent(origin, windows.size()) == null) {
                long realOrigin = stock.startsAtMark() ? 0 : scale.position(origin);
                windows.add(new Window(origin, scale.markAtOrBefore(realOrigin + stock.usableLength())));
            }
            windowOfKind[kind] = windowOfOrigin.getOrDefault(origin, 0);
        }
    }

    int kinds() {
        return lengths.length;
    }

    long length(int kind) {
        return lengths[kind];
    }

    long phase(int kind) {
        return phases[kind];
    }

    /** Zero where the order of the cuts makes no difference. */
    long repeat() {
        return repeat;
    }

    boolean isPlain() {
        return repeat == 0;
    }

    Scale scale() {
        return scale;
    }

    int windows() {
        return windows.size();
    }

    Window window(int index) {
        return windows.get(index);
    }

    /** The index of the window of a roll whose first strip is of this kind. */
    int windowOf(int kind) {
        return windowOfKind[kind];
    }

    long start(long from, int kind) {
        return repeat == 0 ? from : from + Math.floorMod(phases[kind] - from, repeat);
    }

    long end(long from, int kind) {
        return start(from, kind) + lengths[kind];
    }

    long endAsFirst(int kind) {
        return end(windows.get(windowOfKind[kind]).origin(), kind);
    }

    /** From the start of one strip to the start of the next of the same kind. */
    long pitch(int kind) {
        return repeat == 0 ? lengths[kind] : lengths[kind] + Math.floorMod(-lengths[kind], repeat);
    }

    /** How much of a roll's real length a strip takes. */
    double shareOfRoll(int kind) {
        Window window = windows.get(windowOfKind[kind]);
        return (double) (scale.position(phases[kind] + lengths[kind]) - scale.position(phases[kind]))
                / (scale.position(window.limit()) - scale.position(window.origin()));
    }

    /** Whether each strip, from the longest down, finds the place of one of the larger ones. It may miss a way. */
    boolean fitsInPlaceOf(Cut strips, Cut larger) {
        if (strips.strips() > larger.strips()
                || (strips.size() > 0 && length(strips.kind(0)) > length(larger.kind(0)))) {
            return false;
        }
        long[] taken = new long[larger.size()];
        for (int i = 0; i < strips.size(); i++) {
            long homeless = strips.count(i);
            for (int place = larger.size() - 1; place >= 0 && homeless > 0; place--) {
                if (fitsInPlaceOf(strips.kind(i), larger.kind(place))) {
                    long moved = Math.min(homeless, larger.count(place) - taken[place]);
                    taken[place] += moved;
                    homeless -= moved;
                }
            }
            if (homeless > 0) {
                return false;
            }
        }
        return true;
    }

    private boolean fitsInPlaceOf(int kind, int larger) {
        return lengths[kind] <= lengths[larger] && end(phases[larger], kind) <= phases[larger] + lengths[larger];
    }

    /** How many strips of a kind fit between two positions. */
    long fitting(long from, long limit, int kind) {
        long spare = limit - end(from, kind);
        return spare < 0 ? 0 : 1 + spare / pitch(kind);
    }
}
