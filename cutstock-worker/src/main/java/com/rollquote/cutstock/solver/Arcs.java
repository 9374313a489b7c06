package com.rollquote.cutstock.solver;

import java.util.Arrays;

/** The kinds that a market wants, in ascending order of phase, packed for the inner loops of pricing. */
final class Arcs {
    final int[] kinds;
    final long[] phases;
    final long[] lengths;
    final long[] prices;
    final long shortest;
    int size;

    Arcs(int[] kinds, Geometry geometry, long[] priceOfKind) {
        this.kinds = kinds;
        size = kinds.length;
        phases = Arrays.stream(kinds).mapToLong(geometry::phase).toArray();
        lengths = Arrays.stream(kinds).mapToLong(geometry::length).toArray();
        prices = Arrays.stream(kinds).mapToLong(kind -> priceOfKind[kind]).toArray();
        shortest = Arrays.stream(lengths).min().orElse(0);
    }

    void dropThoseWithout(long[] supply) {
        int kept = 0;
        for (int arc = 0; arc < size; arc++) {
            if (supply[kinds[arc]] > 0) {
                kinds[kept] = kinds[arc];
                phases[kept] = phases[arc];
                lengths[kept] = lengths[arc];
                prices[kept++] = prices[arc];
            }
        }
        size = kept;
    }

    /** The first arc with this phase or a later one; one past the last if there is none. */
    int firstFrom(long phase) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (phases[middle] < phase) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
