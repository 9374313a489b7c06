package com.rollquote.benchmarks.packing;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.exact.Answer;
import com.rollquote.packing.exact.Decider;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import java.util.List;
import java.util.function.Predicate;

/** Rectangles beside which nothing fits. Each parts the roll in two wherever it lies, so they may all go first. */
final class Loners {
    private Loners() {}

    /** Decides the rest on what the loners leave of the length. A plan in the answer is one of the rest alone. */
    static Answer decideTheRest(PackingProblem problem, long length, int seed, StopSignal stop) {
        long narrowest = problem.cutouts().stream()
                .flatMap(cutout -> cutout.wholeShapes().stream())
                .flatMap(shape -> shape.boxes().stream())
                .mapToLong(Box::width)
                .min()
                .orElseThrow();
        Predicate<Cutout> isLoner = cutout -> cutout instanceof Piece piece
                && piece.isFree()
                && piece.shapes().stream()
                        .allMatch(shape -> shape.isRectangle()
                                && shape.width() + narrowest > problem.roll().width());
        long left = length
                - problem.cutouts().stream()
                        .filter(isLoner)
                        .mapToLong(Cutout::leastReach)
                        .sum();
        List<Cutout> rest = problem.cutouts().stream().filter(isLoner.negate()).toList();
        if (left < 0 || rest.isEmpty()) {
            return left < 0 ? new Answer.TooShort() : new Answer.Fits(List.of());
        }
        return Decider.STANDARD.decide(new PackingProblem(problem.roll(), rest), left, seed, stop);
    }
}
