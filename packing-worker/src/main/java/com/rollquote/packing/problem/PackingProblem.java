package com.rollquote.packing.problem;

import java.math.BigInteger;
import java.util.List;

/** Cutouts to lay on the least length, summed over all the rolls used. */
public record PackingProblem(Roll roll, List<Cutout> cutouts) {
    public PackingProblem {
        cutouts = List.copyOf(cutouts);
    }

    public Shape shapeOf(Placement placement) {
        return cutouts.get(placement.cutout()).shape(placement.form());
    }

    /** The problem of some of the cutouts, which are numbered anew in this order. */
    public PackingProblem only(List<Integer> indexes) {
        return new PackingProblem(roll, indexes.stream().map(cutouts::get).toList());
    }

    public int mostParts() {
        return cutouts.stream().mapToInt(Cutout::maxParts).sum();
    }

    /** The length that the cutouts would take with no waste, rounded up. */
    public long lengthOfArea() {
        BigInteger width = BigInteger.valueOf(roll.width());
        return area().add(width.subtract(BigInteger.ONE)).divide(width).longValueExact();
    }

    public BigInteger area() {
        return cutouts.stream().map(Cutout::area).reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** Whether there are only rectangles that turn independently. */
    public boolean isPlain() {
        return cutouts.stream()
                .allMatch(cutout -> cutout instanceof Piece piece
                        && (piece.isFree() || piece.shapes().size() == 1)
                        && piece.shapes().stream().allMatch(Shape::isRectangle));
    }
}
