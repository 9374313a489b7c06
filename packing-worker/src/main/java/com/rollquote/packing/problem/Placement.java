package com.rollquote.packing.problem;

/** A piece, or a part of a run, with its bounding box's corner at {@code x} and {@code y} of its roll. */
public record Placement(int cutout, long form, int roll, long x, long y) {
    public Placement at(int otherRoll, long otherX, long otherY) {
        return new Placement(cutout, form, otherRoll, otherX, otherY);
    }
}
