package com.rollquote.packing.flooring.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.rollquote.packing.exact.Apart;
import com.rollquote.packing.exact.BlockModel;
import com.rollquote.packing.exact.CpSat;
import com.rollquote.packing.exact.Part;
import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.flooring.problem.Way;
import com.rollquote.packing.problem.Box;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;

/** A house on one roll of at most a given length, within a cap on seams, for CP-SAT. */
final class HouseModel implements BlockModel {
    private static final int MOST_BLOCKS = 400;

    private final CpModel cp = CpSat.newModel();
    private final House house;
    private final long length;
    private final IntVar used;
    private final List<KitModel> kits = new ArrayList<>();

    HouseModel(House house, long leastLength, long length, int cap) {
        this.house = house;
        this.length = length;
        used = cp.newIntVar(Math.min(leastLength, length), length, "");
        LinearExprBuilder seams = LinearExpr.newBuilder();
        for (int kit = 0; kit < house.kits().size(); kit++) {
            kits.add(new KitModel(this, kit));
            seams.add(kits.get(kit).seams());
        }
        cp.addLessOrEqual(seams, cap);
        house.turningTogether().forEach(this::turnTogether);
        Apart.keepApart(this);
        Apart.lengthsFit(this);
        // Said outright, since pieces that may be absent are slow to tell the solver so.
        BigInteger width = BigInteger.valueOf(width());
        fitEndToEnd(way -> way.area().divide(width).longValueExact());
        fitEndToEnd(way -> way.wholeShapes().stream()
                .flatMap(shape -> shape.boxes().stream())
                .filter(box -> 2 * box.width() > width())
                .mapToLong(Box::length)
                .sum());
    }

    /** Whether the model would be small enough to build and search. */
    static boolean canHold(House house) {
        return house.kits().stream()
                        .mapToLong(kit -> kit.ways().stream()
                                        .flatMap(way -> way.patches().stream())
                                        .distinct()
                                        .mapToLong(
                                                patch -> patch.shape().boxes().size())
                                        .sum()
                                + kit.ways().stream()
                                        .map(Way::splice)
                                        .filter(Objects::nonNull)
                                        .distinct()
                                        .mapToLong(Splice::maxParts)
                                        .sum())
                        .sum()
                <= MOST_BLOCKS;
    }

    @Override
    public CpModel cp() {
        return cp;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long width() {
        return house.roll().width();
    }

    @Override
    public List<Part> parts() {
        return kits.stream().flatMap(kit -> kit.parts().stream()).toList();
    }

    House house() {
        return house;
    }

    IntVar used() {
        return used;
    }

    List<Cut> cutsIn(CpSolver solved) {
        return kits.stream().flatMap(kit -> kit.cutsIn(solved)).toList();
    }

    private void turnTogether(List<Integer> group) {
        for (int turn : house.kits().get(group.get(0)).turns()) {
            ToLongFunction<Way> isTurned = way -> way.turn() == turn ? 1 : 0;
            group.stream()
                    .skip(1)
                    .forEach(kit -> cp.addEquality(
                            kits.get(kit).byWay(isTurned),
                            kits.get(group.get(0)).byWay(isTurned)));
        }
    }

    private void fitEndToEnd(ToLongFunction<Way> lengthOfWay) {
        cp.addLessOrEqual(
                LinearExpr.sum(kits.stream().map(kit -> kit.byWay(lengthOfWay)).toArray(LinearArgument[]::new)), used);
    }
}
