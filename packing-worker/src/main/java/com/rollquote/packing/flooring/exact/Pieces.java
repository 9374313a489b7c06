package com.rollquote.packing.flooring.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.rollquote.packing.exact.Block;
import com.rollquote.packing.exact.Part;
import com.rollquote.packing.flooring.problem.Patch;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Shape;
import java.util.List;
import java.util.stream.Stream;

/** Makes the variables of one kit's pieces: each lies on the roll, and all match in the pattern. */
final class Pieces {
    private final HouseModel model;
    private final CpModel cp;
    private final int kit;
    private final IntVar shiftAlong;
    private final IntVar shiftAcross;

    Pieces(HouseModel model, int kit) {
        this.model = model;
        this.cp = model.cp();
        this.kit = kit;
        shiftAlong = upTo(model.house().repeatLength() - 1);
        shiftAcross = upTo(model.house().repeatWidth() - 1);
    }

    Part rigid(Patch patch, Literal present) {
        Shape shape = patch.shape();
        IntVar x = upTo(model.length() - shape.length());
        IntVar y = upTo(model.width() - shape.width());
        List<Block> blocks = shape.boxes().stream()
                .map(box -> new Block(
                        cp.newOptionalFixedSizeIntervalVar(
                                LinearExpr.affine(x, 1, box.x0()), box.length(), present, ""),
                        cp.newOptionalFixedSizeIntervalVar(LinearExpr.affine(y, 1, box.y0()), box.width(), present, ""),
                        present,
                        box))
                .toList();
        LinearExpr zero = LinearExpr.constant(0);
        return lay(
                new Part(
                        kit,
                        present,
                        zero,
                        x,
                        y,
                        LinearExpr.constant(shape.length()),
                        LinearExpr.constant(shape.width()),
                        blocks),
                zero,
                patch.x(),
                patch.y());
    }

    /** The part of a splice that starts at {@code from}. Its form is the length that it covers. */
    Part part(Splice splice, LinearArgument from, IntVar covered, Literal present) {
        Box least = new Box(0, 0, Math.min(splice.shortest(), splice.length()) + splice.extra(), splice.width());
        IntVar x = upTo(model.length() - least.length());
        IntVar y = upTo(model.width() - splice.width());
        LinearExpr size = LinearExpr.affine(covered, 1, splice.extra());
        Block block = new Block(
                cp.newOptionalIntervalVar(x, size, upTo(model.length()), present, ""),
                cp.newOptionalFixedSizeIntervalVar(y, splice.width(), present, ""),
                present,
                least);
        return lay(
                new Part(kit, present, covered, x, y, size, LinearExpr.constant(splice.width()), List.of(block)),
                from,
                splice.x(),
                splice.y());
    }

    private Part lay(Part part, LinearArgument from, long floorX, long floorY) {
        cp.addLessOrEqual(part.end(), model.used()).onlyEnforceIf(part.present());
        Stream.of(part.x(), part.y())
                .forEach(unused ->
                        cp.addEquality(unused, 0).onlyEnforceIf(part.present().not()));
        long reach = model.length() * Math.max(1, model.house().kits().get(kit).mostCuts());
        match(
                LinearExpr.newBuilder().add(part.x()).addTerm(from, -1),
                floorX,
                shiftAlong,
                model.house().repeatLength(),
                reach,
                part.present());
        match(
                LinearExpr.newBuilder().add(part.y()),
                floorY,
                shiftAcross,
                model.house().repeatWidth(),
                model.width(),
                part.present());
        return part;
    }

    private void match(LinearExprBuilder onRoll, long onFloor, IntVar shift, long repeat, long reach, Literal present) {
        if (repeat > 0) {
            IntVar repeats = cp.newIntVar(-reach / repeat - 3, reach / repeat + 1, "");
            cp.addEquality(onRoll.addTerm(shift, -1).addTerm(repeats, -repeat), Math.floorMod(onFloor, repeat))
                    .onlyEnforceIf(present);
        }
    }

    private IntVar upTo(long last) {
        return cp.newIntVar(0, Math.max(0, last), "");
    }
}
