package com.rollquote.benchmarks.cutstock;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.rollquote.cutstock.solver.lp.CoveringProgram;
import com.rollquote.cutstock.solver.lp.SimplexProgram;
import com.rollquote.model.reading.RequestReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Times three LP solvers on the same runs of master programs, and checks that they agree. */
@Command(
        name = "lp",
        description = "The worker's simplex beside ojAlgo and GLOP, on the programs of a column generation.")
final class LinearProgramBenchmark implements Callable<Integer> {
    private static final String LINE = "%5s %7s %12s %10s %10s%n";
    private static final int[] ROWS = {20, 50, 100, 200};

    @Override
    public Integer call() {
        Loader.loadNativeLibraries();
        System.out.printf(LINE, "Rows", "Solves", "Simplex, ms", "GLOP, ms", "ojAlgo, ms");
        measure(50);
        for (int rows : ROWS) {
            System.out.print(measure(rows));
        }
        return CommandLine.ExitCode.OK;
    }

    private static String measure(int rows) {
        CutList list = CutList.of(RequestReader.read(Orders.cutList(0, rows, 2 * rows)))
                .orElseThrow();
        List<MasterScript.Step> script = MasterScript.of(list);
        MPSolver glop = MPSolver.createSolver("GLOP");
        try {
            return LINE.formatted(
                    rows,
                    script.size(),
                    time(script, simplex(rows)),
                    time(script, glop(glop, rows)),
                    time(script, ojAlgo()));
        } finally {
            glop.delete();
        }
    }

    private static long time(List<MasterScript.Step> script, ToDoubleFunction<MasterScript.Step> solver) {
        long began = System.nanoTime();
        for (MasterScript.Step step : script) {
            double objective = solver.applyAsDouble(step);
            if (Math.abs(objective - step.objective()) > 1e-3) {
                throw new IllegalStateException("The solvers disagree: " + objective + " and " + step.objective());
            }
        }
        return Math.round(1e3 * Attempt.secondsSince(began));
    }

    private static ToDoubleFunction<MasterScript.Step> simplex(int rows) {
        CoveringProgram program = new SimplexProgram(rows, 1, work -> {});
        return step -> {
            step.columns().forEach(column -> MasterScript.add(program, column));
            IntStream.range(0, rows)
                    .forEach(row ->
                            program.setDemand(row, step.demands().get(row).doubleValue()));
            program.solve();
            return program.objective();
        };
    }

    /** Without presolve, GLOP starts from its last basis. */
    private static ToDoubleFunction<MasterScript.Step> glop(MPSolver glop, int rows) {
        List<MPConstraint> demands = Stream.generate(() -> glop.makeConstraint(0, MPSolver.infinity()))
                .limit(rows)
                .toList();
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        return step -> {
            for (Map<Integer, Integer> column : step.columns()) {
                MPVariable variable = glop.makeNumVar(0, MPSolver.infinity(), "");
                glop.objective().setCoefficient(variable, 1);
                column.forEach((row, count) -> demands.get(row).setCoefficient(variable, count));
            }
            IntStream.range(0, rows)
                    .forEach(row ->
                            demands.get(row).setLb(step.demands().get(row).doubleValue()));
            MPSolverParameters.LpAlgorithmValues algorithm = step.columns().isEmpty()
                    ? MPSolverParameters.LpAlgorithmValues.DUAL
                    : MPSolverParameters.LpAlgorithmValues.PRIMAL;
            parameters.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, algorithm.swigValue());
            glop.solve(parameters);
            return glop.objective().value();
        };
    }

    /** It cannot add a column to a solved program, so each step starts afresh. */
    private static ToDoubleFunction<MasterScript.Step> ojAlgo() {
        List<Map<Integer, Integer>> columns = new ArrayList<>();
        return step -> {
            columns.addAll(step.columns());
            ExpressionsBasedModel model = new ExpressionsBasedModel();
            List<Expression> demands = step.demands().stream()
                    .map(demand -> model.addExpression().lower(demand))
                    .toList();
            for (Map<Integer, Integer> column : columns) {
                var variable = model.addVariable().lower(0).weight(1);
                column.forEach((row, count) -> demands.get(row).set(variable, count));
            }
            return model.minimise().getValue();
        };
    }
}
