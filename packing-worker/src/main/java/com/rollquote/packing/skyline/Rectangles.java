package com.rollquote.packing.skyline;

import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Shape;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * A plain problem's pieces as a skyline sees them: so broad along its floor, and so tall above it. The floor is the roll's
 * start, or if {@code sideways}, one of its edges.
 */
final class Rectangles {
    final int count;
    /** By piece and form. */
    final long[][] breadth;

    final long[][] height;
    private final boolean sideways;
    private final long rollWidth;

    Rectangles(PackingProblem problem, boolean sideways) {
        this.sideways = sideways;
        rollWidth = problem.roll().width();
        count = problem.cutouts().size();
        breadth = sides(problem, sideways ? Shape::length : Shape::width);
        height = sides(problem, sideways ? Shape::width : Shape::length);
    }

    long floor(long length) {
        return sideways ? length : rollWidth;
    }

    long ceiling(long length) {
        return sideways ? rollWidth : length;
    }

    /** Areas only guide the search, and in nanometres they would outgrow a {@code long}. */
    static double area(long breadth, long height) {
        return (double) breadth * (double) height;
    }

    double leastArea(int piece) {
        return IntStream.range(0, breadth[piece].length)
                .mapToDouble(form -> area(breadth[piece][form], height[piece][form]))
                .min()
                .orElseThrow();
    }

    /** The pieces from the largest down, by a measure between breadth and height that is drawn anew, and blurred by noise. */
    int[] largestFirst(double noise, SplittableRandom random) {
        double breadthCounts = random.nextDouble();
        double[] size = IntStream.range(0, count)
                .mapToDouble(piece -> Math.pow((double) breadth[piece][0], breadthCounts)
                        * Math.pow((double) height[piece][0], 1 - breadthCounts)
                        * (1 + noise * random.nextDouble()))
                .toArray();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(piece -> -size[piece]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    Placement placement(int piece, int form, long left, long level) {
        return sideways ? new Placement(piece, form, 0, left, level) : new Placement(piece, form, 0, level, left);
    }

    private static long[][] sides(PackingProblem problem, ToLongFunction<Shape> side) {
        return problem.cutouts().stream()
                .map(cutout ->
                        ((Piece) cutout).shapes().stream().mapToLong(side).toArray())
                .toArray(long[][]::new);
    }
}
