package com.rollquote.packing.flooring.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import com.rollquote.packing.exact.Part;
import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Splice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variables of one splice: its parts in order, of which the last ones may be absent. */
final class SpliceModel {
    private final CpModel cp;
    private final Splice splice;
    private final List<Part> parts = new ArrayList<>();
    private final List<LinearArgument> starts = new ArrayList<>();

    SpliceModel(HouseModel model, Pieces pieces, Splice splice, Literal isUsed) {
        this.cp = model.cp();
        this.splice = splice;
        boolean isInterchangeable =
                !model.house().isPatterned() && splice.doorways().isEmpty() && splice.length() % splice.step() == 0;
        boolean isBestFine = !splice.isSeamed()
                && splice.extra() == 0
                && splice.doorways().isEmpty()
                && splice.shortest() % splice.step() == 0
                && splice.length() % splice.step() == 0;
        LinearExprBuilder laid = LinearExpr.newBuilder();
        for (int index = 0; index < splice.maxParts(); index++) {
            Literal present = index == 0 ? isUsed : cp.newBoolVar("");
            IntVar covered = cp.newIntVarFromDomain(
                    Domain.fromIntervals(new long[][] {
                        {0, 0}, {Math.min(splice.shortest(), splice.length()), splice.length()}
                    }),
                    "");
            cp.addGreaterThan(covered, 0).onlyEnforceIf(present);
            cp.addEquality(covered, 0).onlyEnforceIf(present.not());
            starts.add(laid.build());
            parts.add(pieces.part(splice, starts.get(index), covered, present));
            if (index > 0) {
                follow(parts.get(index - 1), parts.get(index), starts.get(index), isInterchangeable);
            }
            laid.add(covered);
        }
        cp.addEquality(laid, LinearExpr.term(isUsed, splice.length()));
        if (isBestFine) {
            cutFinely();
        }
    }

    List<Part> parts() {
        return parts;
    }

    LinearExpr seams() {
        return LinearExpr.sum(parts.stream()
                .skip(1)
                .filter(part -> splice.isSeamed())
                .map(Part::present)
                .toArray(LinearArgument[]::new));
    }

    Stream<Cut> cutsIn(CpSolver solved, int kit, int way) {
        return IntStream.range(0, parts.size())
                .filter(index -> solved.booleanValue(parts.get(index).present()))
                .mapToObj(index -> {
                    Part part = parts.get(index);
                    long from = solved.value(starts.get(index));
                    return new Cut(
                            kit,
                            way,
                            Cut.PART,
                            from,
                            from + solved.value(part.form()),
                            0,
                            solved.value(part.x()),
                            solved.value(part.y()));
                });
    }

    private void follow(Part before, Part part, LinearArgument start, boolean isInterchangeable) {
        cp.addImplication(part.present(), before.present());
        IntVar steps = cp.newIntVarFromDomain(stepsClearOfDoors(), "");
        cp.addEquality(start, LinearExpr.term(steps, splice.step())).onlyEnforceIf(part.present());
        if (isInterchangeable) {
            cp.addLessOrEqual(before.x(), part.x()).onlyEnforceIf(part.present());
        }
    }

    private Domain stepsClearOfDoors() {
        Domain steps = new Domain(-1, splice.length() / splice.step());
        for (Splice.Doorway door : splice.doorways()) {
            Domain barred = new Domain(
                    Math.max(0, Math.floorDiv(door.from(), splice.step()) + 1),
                    Math.floorDiv(door.to() - 1, splice.step()));
            steps = steps.intersectionWith(barred.complement());
        }
        return steps;
    }

    /** Where cuts cost nothing, no part is long enough for two while one is to spare. */
    private void cutFinely() {
        Literal hasSpare = parts.get(parts.size() - 1).present().not();
        parts.forEach(part -> cp.addLessThan(part.form(), 2 * splice.shortest()).onlyEnforceIf(hasSpare));
    }
}
