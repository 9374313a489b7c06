package com.rollquote.cutstock.quoting;

import java.util.List;

/** The fewest rolls by trying every order of every subset of strips, straight from the trade's rules. */
record ExhaustiveHanging(long rollLength, long repeat, boolean aligned) {
    record Strip(long length, long phase) {}

    long fewestRolls(List<Strip> strips) {
        boolean[] fitsOneRoll = new boolean[1 << strips.size()];
        for (int first = 0; first < strips.size(); first++) {
            long start = startAtOrAfter(0, strips.get(first));
            long limit = aligned || repeat == 0 ? rollLength : start + rollLength - repeat;
            extend(strips, 1 << first, start + strips.get(first).length(), limit, fitsOneRoll);
        }
        long[] rolls = new long[fitsOneRoll.length];
        for (int set = 1; set < rolls.length; set++) {
            rolls[set] = Integer.MAX_VALUE;
            for (int roll = set; roll > 0; roll = (roll - 1) & set) {
                if (fitsOneRoll[roll]) {
                    rolls[set] = Math.min(rolls[set], rolls[set & ~roll] + 1);
                }
            }
        }
        return rolls[rolls.length - 1];
    }

    private void extend(List<Strip> strips, int cut, long end, long limit, boolean[] fitsOneRoll) {
        if (end > limit) {
            return;
        }
        fitsOneRoll[cut] = true;
        for (int next = 0; next < strips.size(); next++) {
            if ((cut & 1 << next) == 0) {
                Strip strip = strips.get(next);
                extend(strips, cut | 1 << next, startAtOrAfter(end, strip) + strip.length(), limit, fitsOneRoll);
            }
        }
    }

    private long startAtOrAfter(long position, Strip strip) {
        return repeat == 0 ? position : position + Math.floorMod(strip.phase() - position, repeat);
    }
}
