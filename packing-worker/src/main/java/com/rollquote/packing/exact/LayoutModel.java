package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The dynamic model of a problem on one roll of a given length: forms and the lengths of parts are variables. It leaves it
 * to a {@link Rule} to keep the parts apart.
 */
public final class LayoutModel implements BlockModel {
    private static final int MOST_BLOCKS = 300;

    private final CpModel cp = CpSat.newModel();
    private final PackingProblem problem;
    private final long length;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, Literal[]> formsOfPile = new HashMap<>();

    public LayoutModel(PackingProblem problem, long length) {
        this.problem = problem;
        this.length = length;
        for (int index = 0; index < problem.cutouts().size(); index++) {
            Cutout cutout = problem.cutouts().get(index);
            if (cutout instanceof Piece piece) {
                addPiece(index, piece);
            } else if (cutout instanceof Run run) {
                addRun(index, run);
            }
        }
    }

    /** Whether the model would be small enough to build and search. */
    static boolean canHold(PackingProblem problem) {
        return problem.cutouts().stream()
                        .mapToLong(cutout -> cutout.maxParts()
                                * cutout.wholeShapes().stream()
                                        .mapToLong(shape -> shape.boxes().size())
                                        .sum())
                        .sum()
                <= MOST_BLOCKS;
    }

    @Override
    public CpModel cp() {
        return cp;
    }

    public PackingProblem problem() {
        return problem;
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public long width() {
        return problem.roll().width();
    }

    @Override
    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public Cutout cutoutOf(Part part) {
        return problem.cutouts().get(part.cutout());
    }

    public Collection<List<Part>> partsByCutout() {
        return parts.stream()
                .collect(Collectors.groupingBy(Part::cutout, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** All on roll 0. */
    public List<Placement> placementsIn(CpSolver solved) {
        return parts.stream()
                .filter(part -> solved.booleanValue(part.present()))
                .map(part -> new Placement(
                        part.cutout(), solved.value(part.form()), 0, solved.value(part.x()), solved.value(part.y())))
                .toList();
    }

    private void addPiece(int cutout, Piece piece) {
        List<Shape> shapes = piece.shapes();
        Literal[] chosen = piece.isFree()
                ? oneOf(shapes.size())
                : formsOfPile.computeIfAbsent(piece.pile(), pile -> oneOf(shapes.size()));
        IntVar x = position(length - piece.leastReach());
        IntVar y =
                position(width() - shapes.stream().mapToLong(Shape::width).min().orElseThrow());
        List<Block> blocks = new ArrayList<>();
        for (int form = 0; form < shapes.size(); form++) {
            Shape shape = shapes.get(form);
            cp.addLessOrEqual(x, length - shape.length()).onlyEnforceIf(chosen[form]);
            cp.addLessOrEqual(y, width() - shape.width()).onlyEnforceIf(chosen[form]);
            for (Box box : shape.boxes()) {
                blocks.add(new Block(
                        cp.newOptionalFixedSizeIntervalVar(
                                LinearExpr.affine(x, 1, box.x0()), box.length(), chosen[form], ""),
                        cp.newOptionalFixedSizeIntervalVar(
                                LinearExpr.affine(y, 1, box.y0()), box.width(), chosen[form], ""),
                        chosen[form],
                        box));
            }
        }
        parts.add(new Part(
                cutout,
                cp.trueLiteral(),
                byForm(chosen, form -> form),
                x,
                y,
                byForm(chosen, form -> shapes.get(form).length()),
                byForm(chosen, form -> shapes.get(form).width()),
                blocks));
    }

    /** The parts stand longest first, and an absent one has no steps. */
    private void addRun(int cutout, Run run) {
        LinearExprBuilder total = LinearExpr.newBuilder();
        for (int index = 0; index < run.maxParts(); index++) {
            long most = run.steps() / (index + 1);
            IntVar steps =
                    cp.newIntVarFromDomain(Domain.fromIntervals(new long[][] {{0, 0}, {run.minSteps(), most}}), "");
            Literal present = cp.newBoolVar("");
            IntVar x = position(length - run.minSteps() * run.step());
            IntVar y = position(width() - run.width());
            LinearExpr size = LinearExpr.term(steps, run.step());
            IntVar end = position(length);
            cp.addEquality(end, LinearExpr.newBuilder().add(x).add(size));
            cp.addGreaterThan(steps, 0).onlyEnforceIf(present);
            Stream.of(steps, x, y).forEach(unused -> cp.addEquality(unused, 0).onlyEnforceIf(present.not()));
            if (index > 0) {
                cp.addLessOrEqual(steps, parts.get(parts.size() - 1).form());
            }
            Block block = new Block(
                    cp.newOptionalIntervalVar(x, size, end, present, ""),
                    cp.newOptionalFixedSizeIntervalVar(y, run.width(), present, ""),
                    present,
                    run.shape(run.minSteps()).boxes().get(0));
            parts.add(new Part(cutout, present, steps, x, y, size, LinearExpr.constant(run.width()), List.of(block)));
            total.add(steps);
        }
        cp.addEquality(total, run.steps());
    }

    private IntVar position(long last) {
        return cp.newIntVar(0, Math.max(0, last), "");
    }

    private Literal[] oneOf(int forms) {
        if (forms == 1) {
            return new Literal[] {cp.trueLiteral()};
        }
        Literal[] chosen = Stream.generate(() -> cp.newBoolVar("")).limit(forms).toArray(Literal[]::new);
        cp.addExactlyOne(chosen);
        return chosen;
    }

    private static LinearExpr byForm(Literal[] chosen, IntToLongFunction valueOfForm) {
        return LinearExpr.weightedSum(
                chosen, IntStream.range(0, chosen.length).mapToLong(valueOfForm).toArray());
    }
}
