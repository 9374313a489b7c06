package com.rollquote.packing.separation;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Shape;

/** A shape's boxes in primitive arrays. */
final class Stencil {
    final int boxes;
    final long[] x0;
    final long[] y0;
    final long[] x1;
    final long[] y1;
    final long width;
    long length;

    Stencil(Shape shape) {
        boxes = shape.boxes().size();
        x0 = shape.boxes().stream().mapToLong(Box::x0).toArray();
        y0 = shape.boxes().stream().mapToLong(Box::y0).toArray();
        x1 = shape.boxes().stream().mapToLong(Box::x1).toArray();
        y1 = shape.boxes().stream().mapToLong(Box::y1).toArray();
        width = shape.width();
        length = shape.length();
    }

    /** For a rectangle only. */
    Stencil stretchedTo(long newLength) {
        length = newLength;
        x1[0] = newLength;
        return this;
    }
}
