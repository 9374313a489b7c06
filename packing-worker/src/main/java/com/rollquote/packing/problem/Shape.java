package com.rollquote.packing.problem;

import java.math.BigInteger;
import java.util.List;

/** A rectilinear shape in one rotation, as boxes that do not overlap. Its bounding box starts at the origin. */
public record Shape(List<Box> boxes, long length, long width) {
    public Shape {
        boxes = List.copyOf(boxes);
    }

    public static Shape of(List<Box> boxes) {
        return new Shape(
                boxes,
                boxes.stream().mapToLong(Box::x1).max().orElseThrow(),
                boxes.stream().mapToLong(Box::y1).max().orElseThrow());
    }

    public static Shape rectangle(long length, long width) {
        return new Shape(List.of(new Box(0, 0, length, width)), length, width);
    }

    /** The same on a coarser grid, on which all its edges lie. */
    public Shape inStepsOf(long along, long across) {
        return of(boxes.stream()
                .map(box -> new Box(box.x0() / along, box.y0() / across, box.x1() / along, box.y1() / across))
                .toList());
    }

    public boolean isRectangle() {
        return boxes.size() == 1;
    }

    /** Exact, as it can outgrow a {@code long}. */
    public BigInteger area() {
        return boxes.stream()
                .map(box -> BigInteger.valueOf(box.length()).multiply(BigInteger.valueOf(box.width())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }
}
