package com.rollquote.packing.exact;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.problem.Placement;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Runs CP-SAT on one core, and makes it heed a stop signal. */
public final class CpSat {
    /** Beyond about 31 bits, the presolve of OR-Tools 9.15 calls some feasible models infeasible. */
    private static final long LARGEST_PRESOLVED = 1L << 28;

    private static final long WATCH_MILLIS = 4;
    private static final ScheduledExecutorService WATCH = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "cp-sat-watch");
        thread.setDaemon(true);
        return thread;
    });

    static {
        Loader.loadNativeLibraries();
    }

    /** How a run ended. The solver holds the values of its plan, if it has one. */
    public record Outcome(CpSolverStatus status, CpSolver solver) {
        public boolean hasPlan() {
            return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        }
    }

    private CpSat() {}

    /** An empty model, once the native library is loaded. */
    public static CpModel newModel() {
        return new CpModel();
    }

    static Answer solve(LayoutModel model, int seed, StopSignal stop, Function<CpSolver, List<Placement>> plan) {
        Outcome outcome = run(model, seed, stop);
        return switch (outcome.status()) {
            case OPTIMAL, FEASIBLE -> new Answer.Fits(plan.apply(outcome.solver()));
            case INFEASIBLE -> new Answer.TooShort();
            // It refuses a model whose sums could overflow. The other methods go on without it.
            case UNKNOWN, MODEL_INVALID, UNRECOGNIZED -> new Answer.Unknown();
        };
    }

    public static Outcome run(BlockModel model, int seed, StopSignal stop) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setRandomSeed(seed)
                .setLinearizationLevel(0)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setCpModelPresolve(Math.max(model.length(), model.width()) < LARGEST_PRESOLVED)
                .setNoOverlap2DBooleanRelationsLimit(0)
                // Left on, it takes SIGINT from the service.
                .setCatchSigintSignal(false);
        Future<?> watch = WATCH.scheduleWithFixedDelay(
                () -> {
                    if (stop.isRaised()) {
                        solver.stopSearch();
                    }
                },
                0,
                WATCH_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            return new Outcome(solver.solve(model.cp()), solver);
        } finally {
            watch.cancel(false);
        }
    }
}
