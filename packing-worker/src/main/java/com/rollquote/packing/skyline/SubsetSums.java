package com.rollquote.packing.skyline;

import java.util.Arrays;

/** The totals, up to a limit, that some of the sides added so far come to. */
final class SubsetSums {
    private final long[] words;

    SubsetSums(long limit) {
        words = new long[(int) (limit / Long.SIZE) + 1];
    }

    void clear() {
        Arrays.fill(words, 0);
        words[0] = 1;
    }

    /** Adds a piece that gives one of its sides, or none. */
    void add(long[] sides) {
        // From the top down, each word is made from words that do not yet count this piece.
        for (int word = words.length - 1; word >= 0; word--) {
            long reached = words[word];
            for (long side : sides) {
                int from = word - (int) (side >> 6);
                int bits = (int) side & 63;
                if (from >= 0) {
                    reached |= words[from] << bits;
                    reached |= from > 0 && bits > 0 ? words[from - 1] >>> -bits : 0;
                }
            }
            words[word] = reached;
        }
    }

    boolean reaches(long total) {
        return (words[(int) (total >> 6)] >>> total & 1) != 0;
    }
}
