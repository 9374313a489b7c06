package com.rollquote.packing.solver;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import com.rollquote.packing.problem.Standing;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * The coarsest grid on which a problem is exact. Some best plan lies on it, since pieces can be pushed together until each
 * rests on another. So a job is solved alike in any unit, and one step less is the next better plan.
 */
public record Scale(long along, long across) {
    public static Scale of(PackingProblem problem) {
        BigInteger along = BigInteger.ZERO;
        BigInteger across = BigInteger.ZERO;
        for (Cutout cutout : problem.cutouts()) {
            for (Shape shape : cutout instanceof Run run ? List.of(run.shape(1)) : cutout.wholeShapes()) {
                for (Box box : shape.boxes()) {
                    along = along.gcd(BigInteger.valueOf(box.x0())).gcd(BigInteger.valueOf(box.x1()));
                    across = across.gcd(BigInteger.valueOf(box.y0())).gcd(BigInteger.valueOf(box.y1()));
                }
            }
        }
        return new Scale(along.longValueExact(), across.longValueExact());
    }

    public PackingProblem down(PackingProblem problem) {
        Roll roll = problem.roll();
        long maxLength = roll.maxLength() == Roll.ENDLESS ? Roll.ENDLESS : roll.maxLength() / along;
        return new PackingProblem(
                new Roll(roll.width() / across, maxLength, roll.isSheet()),
                problem.cutouts().stream().map(this::down).toList());
    }

    Standing down(Standing standing) {
        return convert(standing, x -> -Math.floorDiv(-x, along), y -> y / across);
    }

    public Standing up(Standing standing) {
        return convert(standing, x -> x * along, y -> y * across);
    }

    private Cutout down(Cutout cutout) {
        if (cutout instanceof Run run) {
            return new Run(run.width() / across, run.step() / along, run.steps(), run.minSteps(), run.maxParts());
        }
        return new Piece(
                cutout.wholeShapes().stream()
                        .map(shape -> shape.inStepsOf(along, across))
                        .toList(),
                ((Piece) cutout).pile());
    }

    private static Standing convert(Standing standing, LongUnaryOperator x, LongUnaryOperator y) {
        Packing best = standing.best();
        long bound = x.applyAsLong(standing.lowerBound());
        if (best == null) {
            return new Standing(null, bound);
        }
        List<Placement> placements = best.placements().stream()
                .map(placed -> placed.at(placed.roll(), x.applyAsLong(placed.x()), y.applyAsLong(placed.y())))
                .toList();
        return new Standing(new Packing(placements, x.applyAsLong(best.length())), bound);
    }
}
