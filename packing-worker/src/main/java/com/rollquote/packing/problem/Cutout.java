package com.rollquote.packing.problem;

import java.math.BigInteger;
import java.util.List;

/** Something to cut from the roll. A placement of it takes one of its forms. */
public sealed interface Cutout permits Piece, Run {
    Shape shape(long form);

    /** The shapes that it can have when it is in one part. */
    List<Shape> wholeShapes();

    /** The most placements that it can take. */
    int maxParts();

    /** A length that some placement of it has at least. */
    long leastReach();

    /** The least that its placements cover together. */
    default BigInteger area() {
        return wholeShapes().stream().map(Shape::area).reduce(BigInteger::min).orElseThrow();
    }

    /** The area of one placement, roughly. Large ones set the structure of a plan. */
    default double bulk() {
        return area().doubleValue() / maxParts();
    }
}
