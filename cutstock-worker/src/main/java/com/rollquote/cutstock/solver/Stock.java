package com.rollquote.cutstock.solver;

/**
 * The rolls to cut from.
 *
 * @param usableLength how far the last cut may end: from the roll's start if it {@code startsAtMark}, else from the
 *     start of the first cut
 * @param repeat the distance between pattern marks, or 0 if a cut may start anywhere
 */
public record Stock(long usableLength, long repeat, boolean startsAtMark) {
    public static Stock plain(long length) {
        return new Stock(length, 0, true);
    }

    /** The first position at or after {@code from} where a strip of this phase may start. */
    public long nextStart(long from, long phase) {
        return repeat == 0 ? from : from + Math.floorMod(phase - from, repeat);
    }
}
