package com.rollquote.benchmarks.packing;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.Literal;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.exact.Answer;
import com.rollquote.packing.exact.Apart;
import com.rollquote.packing.exact.Core;
import com.rollquote.packing.exact.Decider;
import com.rollquote.packing.exact.LayoutModel;
import com.rollquote.packing.exact.Rule;
import com.rollquote.packing.exact.StandardRule;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The prover with one thing taken away or added. Those that add are here, and not in the worker, as they do not pay. */
record Variant(String name, Question question) {
    /** Whether the problem fits in the length. */
    @FunctionalInterface
    interface Question {
        Answer decide(PackingProblem problem, long length, int seed, StopSignal stop);
    }

    static List<Variant> all() {
        Decider standard = Decider.STANDARD;
        return List.of(
                of("As in the worker", standard),
                new Variant("Without the core of large pieces", standard::decide),
                without("dominating partitions", StandardRule.DOMINATING_PARTITIONS),
                without("the order on equals", StandardRule.ORDER_OF_EQUALS),
                without("the half turn", StandardRule.HALF_TURN),
                without("forbidden gaps", StandardRule.FORBIDDEN_GAPS),
                without("the cumulative of lengths", StandardRule.LENGTHS_FIT),
                with("a cumulative of widths", Apart::widthsFit),
                new Variant("With shapes that go first", onCores(Loners::decideTheRest)),
                with("pair disjunctions", Variant::partWidePairs),
                with("a table of partitions", PlainCpSat::tablePartitions),
                new Variant("With the static model", onCores(Variant::splitting)));
    }

    private static Variant without(String what, StandardRule left) {
        return of(
                "Without " + what,
                new Decider(Decider.STANDARD.rules().stream()
                        .filter(rule -> !rule.equals(left))
                        .toList()));
    }

    private static Variant with(String what, Rule added) {
        return of(
                "With " + what,
                new Decider(Stream.concat(Decider.STANDARD.rules().stream(), Stream.of(added))
                        .toList()));
    }

    private static Variant of(String name, Decider decider) {
        return new Variant(name, onCores(decider::decide));
    }

    private static Question onCores(Question question) {
        return (problem, length, seed, stop) -> {
            Core core = new Core(problem, length, new SplittableRandom(seed), stop);
            Answer answer = question.decide(core.problem(), length, seed, stop);
            while (answer instanceof Answer.Fits && !core.isWhole()) {
                core.grow();
                answer = question.decide(core.problem(), length, seed, stop);
            }
            return answer;
        };
    }

    /** Of two blocks that are too wide to lie side by side, one comes first. */
    private static void partWidePairs(LayoutModel model) {
        CpModel cp = model.cp();
        model.forEachPairOfBlocks((one, other) -> {
            if (one.least().width() + other.least().width() > model.width()) {
                Literal isFirst = cp.newBoolVar("");
                cp.addLessOrEqual(one.along().getEndExpr(), other.along().getStartExpr())
                        .onlyEnforceIf(new Literal[] {isFirst, one.present(), other.present()});
                cp.addLessOrEqual(other.along().getEndExpr(), one.along().getStartExpr())
                        .onlyEnforceIf(new Literal[] {isFirst.not(), one.present(), other.present()});
            }
        });
    }

    /** The static model: a problem of its own for each choice of partitions and rotations. Piles stay variables. */
    private static Answer splitting(PackingProblem problem, long length, int seed, StopSignal stop) {
        for (int index = 0; index < problem.cutouts().size(); index++) {
            Cutout cutout = problem.cutouts().get(index);
            if (cutout instanceof Piece piece
                    && (!piece.isFree() || piece.shapes().size() == 1)) {
                continue;
            }
            for (List<Shape> fixed : fixings(cutout)) {
                List<Cutout> cutouts = new ArrayList<>(problem.cutouts());
                cutouts.remove(index);
                fixed.forEach(shape -> cutouts.add(new Piece(List.of(shape), Piece.FREE)));
                Answer answer = stop.isRaised()
                        ? new Answer.Unknown()
                        : splitting(new PackingProblem(problem.roll(), cutouts), length, seed, stop);
                if (!(answer instanceof Answer.TooShort)) {
                    return answer;
                }
            }
            return new Answer.TooShort();
        }
        return Decider.STANDARD.decide(problem, length, seed, stop);
    }

    private static List<List<Shape>> fixings(Cutout cutout) {
        if (cutout instanceof Run run) {
            return Partitions.of(run).stream()
                    .map(parts -> LongStream.of(parts)
                            .filter(steps -> steps > 0)
                            .mapToObj(run::shape)
                            .toList())
                    .toList();
        }
        return cutout.wholeShapes().stream().map(List::of).toList();
    }
}
