package com.rollquote.cutstock.solver;

import java.math.BigInteger;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** Bounds that need no search: material, and roundings of it that count strips to a roll. */
final class QuickBound {
    private static final int ROUNDINGS = 24;

    private QuickBound() {}

    static long of(Geometry geometry, Demand demand) {
        long[] most = demand.most();
        long bound = ofSpans(geometry, demand, most, LongUnaryOperator.identity());
        if (geometry.isPlain()) {
            return bound;
        }
        // What lies between a strip's end and the next phase of any strip is lost too.
        TreeSet<Long> phases = new TreeSet<>();
        IntStream.range(0, most.length).filter(kind -> most[kind] > 0).forEach(kind -> {
            phases.add(geometry.phase(kind));
            phases.add(geometry.phase(kind) + geometry.repeat());
        });
        return Math.max(bound, ofSpans(geometry, demand, most, mark -> {
            long residue = mark % geometry.repeat();
            return mark - residue + Objects.requireNonNullElse(phases.ceiling(residue), residue);
        }));
    }

    /** Forgets the phases, after moving every end by a rule that keeps strips apart. */
    private static long ofSpans(Geometry geometry, Demand demand, long[] most, LongUnaryOperator moveEnd) {
        Scale scale = geometry.scale();
        long[] spans = new long[most.length];
        long capacity = 1;
        for (int kind = 0; kind < most.length; kind++) {
            if (most[kind] > 0) {
                long start = geometry.phase(kind);
                Geometry.Window window = geometry.window(geometry.windowOf(kind));
                spans[kind] =
                        scale.position(moveEnd.applyAsLong(start + geometry.length(kind))) - scale.position(start);
                capacity = Math.max(
                        capacity,
                        scale.position(moveEnd.applyAsLong(window.limit())) - scale.position(window.origin()));
            }
        }
        long bound = material(spans, demand.after(demand.cheapestPicks(spans)).certain(), capacity);
        for (int parts = 1; parts <= ROUNDINGS; parts++) {
            bound = Math.max(bound, rounded(spans, demand, capacity, parts));
        }
        return bound;
    }

    private static long material(long[] spans, long[] demand, long capacity) {
        BigInteger total = BigInteger.valueOf(capacity - 1);
        for (int kind = 0; kind < spans.length; kind++) {
            total = total.add(BigInteger.valueOf(spans[kind]).multiply(BigInteger.valueOf(demand[kind])));
        }
        return total.divide(BigInteger.valueOf(capacity)).longValueExact();
    }

    /** A strip longer than j / (parts + 1) of a roll counts as j / parts of it. */
    private static long rounded(long[] spans, Demand demand, long capacity, long parts) {
        long[] prices = new long[spans.length];
        for (int kind = 0; kind < spans.length; kind++) {
            long stretched = spans[kind] * (parts + 1);
            prices[kind] = (stretched / capacity) * (stretched % capacity == 0 ? parts : parts + 1);
        }
        return -Math.floorDiv(-demand.leastWorth(prices), parts * (parts + 1));
    }
}
