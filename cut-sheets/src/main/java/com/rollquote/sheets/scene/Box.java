package com.rollquote.sheets.scene;

import java.util.List;

/** An upright rectangle of a drawing. */
public record Box(double left, double top, double right, double bottom) {
    /** Forgives what floating point loses. */
    private static final double SLACK = 0.01;

    public static Box around(Spot middle, double width, double height) {
        return new Box(
                middle.x() - width / 2, middle.y() - height / 2, middle.x() + width / 2, middle.y() + height / 2);
    }

    public static Box around(List<Spot> spots) {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (Spot spot : spots) {
            left = Math.min(left, spot.x());
            top = Math.min(top, spot.y());
            right = Math.max(right, spot.x());
            bottom = Math.max(bottom, spot.y());
        }
        return new Box(left, top, right, bottom);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double area() {
        return Math.max(0, width()) * Math.max(0, height());
    }

    public Spot middle() {
        return new Spot((left + right) / 2, (top + bottom) / 2);
    }

    public List<Spot> corners() {
        return List.of(new Spot(left, top), new Spot(right, top), new Spot(right, bottom), new Spot(left, bottom));
    }

    public Box grownBy(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    /** Of boxes that do not meet, one whose width or height is negative. */
    public Box within(Box other) {
        return new Box(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    public boolean overlaps(Box other) {
        return left + SLACK < other.right
                && other.left + SLACK < right
                && top + SLACK < other.bottom
                && other.top + SLACK < bottom;
    }

    public boolean contains(Box other) {
        return left - SLACK <= other.left
                && other.right <= right + SLACK
                && top - SLACK <= other.top
                && other.bottom <= bottom + SLACK;
    }
}
