package com.rollquote.packing.problem;

/** A rectangle with sides along the axes. */
public record Box(long x0, long y0, long x1, long y1) {
    public long length() {
        return x1 - x0;
    }

    public long width() {
        return y1 - y0;
    }

    public Box movedBy(long x, long y) {
        return new Box(x0 + x, y0 + y, x1 + x, y1 + y);
    }

    /** Boxes that only touch do not overlap. */
    public boolean overlaps(Box other) {
        return x0 < other.x1 && other.x0 < x1 && y0 < other.y1 && other.y0 < y1;
    }

    public boolean contains(Box other) {
        return x0 <= other.x0 && y0 <= other.y0 && other.x1 <= x1 && other.y1 <= y1;
    }
}
