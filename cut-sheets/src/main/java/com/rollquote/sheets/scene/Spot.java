package com.rollquote.sheets.scene;

/** A point of a drawing. */
public record Spot(double x, double y) {
    public Spot movedBy(double right, double down) {
        return new Spot(x + right, y + down);
    }

    public Spot towards(Spot other, double share) {
        return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    public double distanceTo(Spot other) {
        return Math.hypot(other.x - x, other.y - y);
    }
}
