package com.rollquote.packing.flooring.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.rollquote.packing.exact.Part;
import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Patch;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.flooring.problem.Way;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The variables of one kit. A piece that several of its ways have is modelled once. */
final class KitModel {
    private final HouseModel model;
    private final CpModel cp;
    private final int kit;
    private final List<Way> ways;
    private final Literal[] chosen;
    private final Pieces pieces;
    private final Map<Copy, Part> patches = new LinkedHashMap<>();
    private final Map<Splice, SpliceModel> splices = new LinkedHashMap<>();

    /** A way may have equal patches. */
    private record Copy(Patch patch, int number) {}

    KitModel(HouseModel model, int kit) {
        this.model = model;
        this.cp = model.cp();
        this.kit = kit;
        ways = model.house().kits().get(kit).ways();
        chosen = Stream.generate(() -> cp.newBoolVar("")).limit(ways.size()).toArray(Literal[]::new);
        cp.addExactlyOne(chosen);
        pieces = new Pieces(model, kit);
        for (Way way : ways) {
            copiesOf(way).stream().filter(copy -> !patches.containsKey(copy)).forEach(this::addPatch);
            Splice splice = way.splice();
            if (splice != null && !splices.containsKey(splice)) {
                splices.put(
                        splice,
                        new SpliceModel(model, pieces, splice, whether(other -> splice.equals(other.splice()))));
            }
        }
    }

    LinearExpr byWay(ToLongFunction<Way> value) {
        return LinearExpr.weightedSum(chosen, ways.stream().mapToLong(value).toArray());
    }

    LinearExpr seams() {
        LinearExprBuilder seams = LinearExpr.newBuilder().add(byWay(Way::seams));
        splices.values().forEach(splice -> seams.add(splice.seams()));
        return seams.build();
    }

    List<Part> parts() {
        return Stream.concat(
                        patches.values().stream(), splices.values().stream().flatMap(splice -> splice.parts().stream()))
                .toList();
    }

    Stream<Cut> cutsIn(CpSolver solved) {
        int way = IntStream.range(0, chosen.length)
                .filter(index -> solved.booleanValue(chosen[index]))
                .findFirst()
                .orElseThrow();
        List<Copy> copies = copiesOf(ways.get(way));
        Stream<Cut> ofPatches = IntStream.range(0, copies.size()).mapToObj(index -> {
            Part part = Objects.requireNonNull(patches.get(copies.get(index)));
            return new Cut(kit, way, index, 0, 0, 0, solved.value(part.x()), solved.value(part.y()));
        });
        return Stream.concat(ofPatches, splices.values().stream().flatMap(splice -> splice.cutsIn(solved, kit, way)));
    }

    private void addPatch(Copy copy) {
        Part part = pieces.rigid(copy.patch(), whether(way -> copiesOf(way).contains(copy)));
        Part twin = patches.get(new Copy(copy.patch(), copy.number() - 1));
        if (twin != null && !model.house().isPatterned()) {
            cp.addLessOrEqual(twin.x(), part.x()).onlyEnforceIf(part.present());
        }
        patches.put(copy, part);
    }

    private Literal whether(Predicate<Way> hasIt) {
        if (ways.stream().allMatch(hasIt)) {
            return cp.trueLiteral();
        }
        BoolVar present = cp.newBoolVar("");
        cp.addEquality(present, byWay(way -> hasIt.test(way) ? 1 : 0));
        return present;
    }

    private static List<Copy> copiesOf(Way way) {
        Map<Patch, Integer> seen = new HashMap<>();
        return way.patches().stream()
                .map(patch -> new Copy(patch, seen.merge(patch, 1, Integer::sum)))
                .toList();
    }
}
