package com.rollquote.packing.flooring.annealing;

/** Where the pattern lets the next piece start. Each axis is either free, or held to whole repeats from a mark. */
final class Match {
    private long repeatAlong;
    private long repeatAcross;
    private long markAlong;
    private long markAcross;

    /** A repeat of 0 leaves the axis free. */
    void along(long repeat, long mark) {
        repeatAlong = repeat;
        markAlong = mark;
    }

    void across(long repeat, long mark) {
        repeatAcross = repeat;
        markAcross = mark;
    }

    long firstX(long from) {
        return repeatAlong == 0 ? from : from + Math.floorMod(markAlong - from, repeatAlong);
    }

    long firstY(long from) {
        return repeatAcross == 0 ? from : from + Math.floorMod(markAcross - from, repeatAcross);
    }

    long lastY(long to) {
        return repeatAcross == 0 ? to : to - Math.floorMod(to - markAcross, repeatAcross);
    }
}
