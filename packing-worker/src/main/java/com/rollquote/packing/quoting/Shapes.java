package com.rollquote.packing.quoting;

import com.rollquote.model.geometry.Outline;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Shape;

/** The solvers' shapes of the model's outlines. */
public final class Shapes {
    private Shapes() {}

    /** In nanometres. The outline's bounds start at the origin. */
    public static Shape of(Outline outline) {
        return Shape.of(outline.rectangles().stream()
                .map(part -> new Box(
                        part.x().from().nanometres(),
                        part.y().from().nanometres(),
                        part.x().to().nanometres(),
                        part.y().to().nanometres()))
                .toList());
    }
}
