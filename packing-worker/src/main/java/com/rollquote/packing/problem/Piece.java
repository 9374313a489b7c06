package com.rollquote.packing.problem;

import java.util.List;

/**
 * A rigid piece, placed once. Its form is an index into its shapes, each of which fits the roll.
 *
 * @param pile {@link #FREE}, or a number from 0; pieces of one pile have equally many shapes and all take one form
 */
public record Piece(List<Shape> shapes, int pile) implements Cutout {
    public static final int FREE = -1;

    public Piece {
        shapes = List.copyOf(shapes);
    }

    public boolean isFree() {
        return pile == FREE;
    }

    @Override
    public Shape shape(long form) {
        return shapes.get(Math.toIntExact(form));
    }

    @Override
    public List<Shape> wholeShapes() {
        return shapes;
    }

    @Override
    public int maxParts() {
        return 1;
    }

    @Override
    public long leastReach() {
        return shapes.stream().mapToLong(Shape::length).min().orElseThrow();
    }
}
