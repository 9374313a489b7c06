package com.rollquote.packing.exact;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rectangles beside which nothing fits. Each parts the roll in two wherever it lies, so they may all go first, and only the
 * rest needs a search.
 */
record Loners(List<Placement> placements, long length, List<Integer> others) {
    static Loners none(PackingProblem problem) {
        return new Loners(
                List.of(),
                0,
                IntStream.range(0, problem.cutouts().size()).boxed().toList());
    }

    static Loners of(PackingProblem problem) {
        long narrowest = problem.cutouts().stream()
                .flatMap(cutout -> cutout.wholeShapes().stream())
                .flatMap(shape -> shape.boxes().stream())
                .mapToLong(Box::width)
                .min()
                .orElseThrow();
        List<Placement> placements = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        long length = 0;
        for (int index = 0; index < problem.cutouts().size(); index++) {
            if (problem.cutouts().get(index) instanceof Piece piece
                    && piece.isFree()
                    && piece.shapes().stream()
                            .allMatch(shape -> shape.isRectangle()
                                    && shape.width() + narrowest
                                            > problem.roll().width())) {
                int shortest = piece.shapes()
                        .indexOf(Collections.min(piece.shapes(), Comparator.comparingLong(Shape::length)));
                placements.add(new Placement(index, shortest, 0, length, 0));
                length += piece.leastReach();
            } else {
                others.add(index);
            }
        }
        return new Loners(placements, length, others);
    }
}
