package com.rollquote.model.request;

import com.rollquote.model.length.Length;

/**
 * A wallpaper, sold by the roll.
 *
 * @param repeat the distance between pattern marks; zero for a free match
 * @param offset how much lower each strip hangs than the one to its left; less than the repeat
 */
public record Wallpaper(Listing listing, Length rollWidth, Length rollLength, Length repeat, Length offset)
        implements Product {

    public boolean isPatterned() {
        return repeat.isPositive();
    }

    /** The length that cuts can count on: a roll that begins anywhere may lose a repeat before its first cut. */
    public Length usableLength(RollStart start) {
        return start == RollStart.UNKNOWN ? rollLength.minus(repeat) : rollLength;
    }
}
