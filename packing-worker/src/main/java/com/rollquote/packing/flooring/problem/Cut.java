package com.rollquote.packing.flooring.problem;

/**
 * One piece of a kit's way, with its bounding box's corner at {@code x} and {@code y} of its roll.
 *
 * @param patch an index, or {@link #PART} for the part of the way's splice between {@code from} and {@code to}
 */
public record Cut(int kit, int way, int patch, long from, long to, int roll, long x, long y) {
    public static final int PART = -1;

    public boolean isPart() {
        return patch == PART;
    }

    public Cut at(int otherRoll, long otherX, long otherY) {
        return new Cut(kit, way, patch, from, to, otherRoll, otherX, otherY);
    }
}
