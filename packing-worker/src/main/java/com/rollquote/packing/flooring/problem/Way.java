package com.rollquote.packing.flooring.problem;

import com.rollquote.packing.problem.Shape;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way to cut a room or a stair.
 *
 * @param turn a number that the ways of one rotation share
 * @param seams those it has while its splice is whole
 */
public record Way(
        int turn, int seams, List<Patch> patches, @Nullable Splice splice) {
    public Way {
        patches = List.copyOf(patches);
    }

    /** The most parts of its splice; 0 if it has none. */
    public int maxParts() {
        return splice == null ? 0 : splice.maxParts();
    }

    public int mostCuts() {
        return patches.size() + maxParts();
    }

    public int seamsWith(int parts) {
        return seams + (splice == null ? 0 : splice.seamsOf(parts));
    }

    /** Its pieces while its splice is whole. */
    public List<Patch> wholePieces() {
        return splice == null
                ? patches
                : Stream.concat(
                                patches.stream(),
                                Stream.of(new Patch(splice.shapeOf(0, splice.length()), splice.x(), splice.y())))
                        .toList();
    }

    public List<Shape> wholeShapes() {
        return wholePieces().stream().map(Patch::shape).toList();
    }

    /** A length that one of its pieces has at least. */
    public long leastReach() {
        long ofSplice = splice == null ? 0 : splice.length() / splice.maxParts() + splice.extra();
        return patches.stream().mapToLong(patch -> patch.shape().length()).reduce(ofSplice, Math::max);
    }

    public BigInteger area() {
        return wholeShapes().stream().map(Shape::area).reduce(BigInteger.ZERO, BigInteger::add);
    }
}
