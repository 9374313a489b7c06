package com.rollquote.benchmarks.packing;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.TableConstraint;
import com.rollquote.packing.exact.Apart;
import com.rollquote.packing.exact.LayoutModel;
import com.rollquote.packing.exact.Part;
import com.rollquote.packing.exact.Symmetry;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import com.rollquote.packing.problem.Standing;
import java.time.Duration;
import java.util.Optional;

/**
 * The baseline: default settings and no starting plan. Each rotation is a group of optional boxes, under one no-overlap
 * constraint and a cumulative on each axis, with a table of dominating partitions for each stair and an order on equals.
 */
final class PlainCpSat {
    private static final long MOST_STEPS_TABLED = 40;

    private PlainCpSat() {}

    /** Empty if it finds no plan in time. It knows of one roll only. */
    static Optional<Standing> solve(PackingProblem problem, Duration limit, int workers) {
        long endToEnd = problem.cutouts().stream()
                .mapToLong(cutout -> cutout.wholeShapes().stream()
                        .mapToLong(Shape::length)
                        .max()
                        .orElseThrow())
                .sum();
        LayoutModel model =
                new LayoutModel(problem, Math.min(endToEnd, problem.roll().maxLength()));
        CpModel cp = model.cp();
        IntVar length = cp.newIntVar(0, model.length(), "");
        model.parts().forEach(part -> cp.addLessOrEqual(part.end(), length));
        Apart.byGlobalConstraint(model);
        Apart.widthsFit(model);
        CumulativeConstraint lengths = cp.addCumulative(length);
        model.blocks()
                .forEach(
                        block -> lengths.addDemand(block.across(), block.along().getSizeExpr()));
        tablePartitions(model);
        Symmetry.orderEquals(model);
        if (!problem.roll().isSheet()) {
            cp.minimize(length);
        }
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(workers).setMaxTimeInSeconds((double) limit.toMillis() / 1e3);
        CpSolverStatus status = solver.solve(cp);
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return Optional.empty();
        }
        long bound = problem.roll().isSheet() ? problem.lengthOfArea() : Math.round(solver.bestObjectiveBound());
        return Optional.of(new Standing(Packing.of(problem, model.placementsIn(solver)), bound));
    }

    static void tablePartitions(LayoutModel model) {
        model.partsByCutout().forEach(parts -> {
            if (model.cutoutOf(parts.get(0)) instanceof Run run && run.steps() <= MOST_STEPS_TABLED) {
                TableConstraint table = model.cp()
                        .addAllowedAssignments(parts.stream().map(Part::form).toArray(LinearArgument[]::new));
                Partitions.of(run).forEach(table::addTuple);
            }
        });
    }
}
