package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Shape;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Rules that leave one of the plans that differ only by swapping equals, or by mirroring the whole. */
public final class Symmetry {
    private Symmetry() {}

    /** Equal pieces lie along the roll in their order, and so do the equal parts of a run. */
    public static void orderEquals(LayoutModel model) {
        CpModel cp = model.cp();
        Map<Cutout, Part> lastOfItsKind = new HashMap<>();
        for (Part part : model.parts()) {
            Part twin = lastOfItsKind.put(model.cutoutOf(part), part);
            if (twin != null && model.cutoutOf(part) instanceof Piece) {
                cp.addLessOrEqual(twin.x(), part.x());
            } else if (twin != null && twin.cutout() == part.cutout()) {
                Literal isShorter = cp.newBoolVar("");
                cp.addLessThan(part.form(), twin.form()).onlyEnforceIf(isShorter);
                cp.addEquality(part.form(), twin.form()).onlyEnforceIf(isShorter.not());
                cp.addLessOrEqual(twin.x(), part.x()).onlyEnforceIf(isShorter.not());
            }
        }
    }

    /**
     * If a plan can be turned half round, one piece may be held to the roll's first half; if it can be mirrored, also to
     * one side. That piece has no equal, or this rule and the order of equals could together cut off every plan.
     */
    public static void holdOneToItsHalf(LayoutModel model) {
        List<Cutout> cutouts = model.problem().cutouts();
        model.parts().stream()
                .filter(part ->
                        model.cutoutOf(part) instanceof Piece piece && Collections.frequency(cutouts, piece) == 1)
                .max(Comparator.comparingDouble(part -> model.cutoutOf(part).bulk()))
                .ifPresent(part -> {
                    if (cutouts.stream().allMatch(Symmetry::canTurnHalfRound)) {
                        model.cp().addLessOrEqual(twiceTheMiddle(part.x(), part.length()), model.length());
                    }
                    if (cutouts.stream()
                            .flatMap(cutout -> cutout.wholeShapes().stream())
                            .allMatch(Shape::isRectangle)) {
                        model.cp().addLessOrEqual(twiceTheMiddle(part.y(), part.width()), model.width());
                    }
                });
    }

    private static LinearExpr twiceTheMiddle(LinearArgument start, LinearArgument size) {
        return LinearExpr.newBuilder().addTerm(start, 2).add(size).build();
    }

    private static boolean canTurnHalfRound(Cutout cutout) {
        List<Set<Box>> forms = cutout.wholeShapes().stream()
                .map(shape -> Set.copyOf(shape.boxes()))
                .toList();
        boolean isFree = !(cutout instanceof Piece piece) || piece.isFree();
        return cutout.wholeShapes().stream()
                .allMatch(shape -> shape.isRectangle() || (isFree && forms.contains(halfTurned(shape))));
    }

    private static Set<Box> halfTurned(Shape shape) {
        return shape.boxes().stream()
                .map(box -> new Box(
                        shape.length() - box.x1(),
                        shape.width() - box.y1(),
                        shape.length() - box.x0(),
                        shape.width() - box.y0()))
                .collect(Collectors.toSet());
    }
}
