package com.rollquote.packing.problem;

import java.util.List;
import java.util.stream.LongStream;

/**
 * A plan that lays every cutout.
 *
 * @param length what is used of all rolls together
 */
public record Packing(List<Placement> placements, long length) {
    public Packing {
        placements = List.copyOf(placements);
    }

    public static Packing of(PackingProblem problem, List<Placement> placements) {
        return new Packing(
                placements, LongStream.of(rollLengths(problem, placements)).sum());
    }

    /** How much is used of each roll. */
    public static long[] rollLengths(PackingProblem problem, List<Placement> placements) {
        long[] lengths =
                new long[placements.stream().mapToInt(Placement::roll).max().orElse(-1) + 1];
        for (Placement placement : placements) {
            long end = placement.x() + problem.shapeOf(placement).length();
            lengths[placement.roll()] = Math.max(lengths[placement.roll()], end);
        }
        return lengths;
    }
}
