package com.rollquote.benchmarks.covering;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.benchmarks.cases.Memory;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.reading.MalformedJsonException;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Analyzes and solves one case after another, with no warm-up, and checks each plan. */
@Command(name = "covering", description = "The fronts of coverings, beside the published ones.")
public final class CoveringBenchmark implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "One case a line: {name, request, expect: {front}}. Without it, L, U, T, Z and 100-corner rooms.")
    private @Nullable Path file;

    @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for the solver on each case.")
    private BigDecimal timeLimit = BigDecimal.ONE;

    @Option(names = "--max-pieces", paramLabel = "N", description = "For the generated rooms.")
    private int maxPieces = CoveringRequest.MOST_PIECES;

    @Option(names = "--seed", paramLabel = "N", description = "For the solver.")
    private long seed = 1;

    @Override
    public Integer call() {
        if (timeLimit.signum() <= 0) {
            System.err.println("--time-limit must be above 0.");
            return CommandLine.ExitCode.USAGE;
        }
        try {
            List<CoveringCase> cases = file == null ? CoveringCase.shapes(maxPieces) : CoveringCase.read(file);
            System.out.println(
                    "| Case | Analyzer, s | First covering | Front, pieces: length | Bound | Published front by, s | Solver, s | Finished |");
            System.out.println("|---|---|---|---|---|---|---|---|");
            boolean areAllMatched = true;
            for (CoveringCase one : cases) {
                areAllMatched &= run(one);
            }
            System.out.println("\nPeak resident memory, MB: "
                    + Memory.peakOf(ProcessHandle.current().pid()));
            return areAllMatched ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
        } catch (IOException | IllegalArgumentException | MalformedJsonException | RefusalException e) {
            System.err.println("Cannot run the cases: " + e);
            return CommandLine.ExitCode.USAGE;
        }
    }

    private boolean run(CoveringCase one) {
        CoveringRequest request = one.request();
        long arrived = System.nanoTime();
        Assignment assignment = new Assignment(request, TradeRules.demandOf(request), null, seed);
        long began = System.nanoTime();
        QuoteSolver solver = new PackingQuoteSolver(1);
        StopSignal stop =
                StopSignal.after(Duration.ofMillis(timeLimit.movePointRight(3).longValue()));
        List<Long> matchedAt = new ArrayList<>();
        Consumer<Solution> watch = solution -> {
            if (matchedAt.isEmpty() && one.isMatchedBy((CoveringPlan) solution.plan())) {
                matchedAt.add(System.nanoTime());
            }
        };
        Solution solution = solver.solve(assignment, stop, watch);
        long ended = System.nanoTime();
        watch.accept(solution);
        PlanCheck.verify(request, solution);
        String matched = matchedAt.isEmpty() ? "missed" : seconds(matchedAt.get(0) - began);
        System.out.println(String.join(
                " | ",
                "| " + one.name(),
                seconds(began - arrived),
                front(request, solver.solve(assignment, () -> true, better -> {})),
                front(request, solution),
                Appraisal.of(request, solution, Duration.ZERO)
                        .summary()
                        .objective()
                        .lowerBound()
                        .toPlainString(),
                one.published().isEmpty() ? "-" : matched,
                seconds(ended - began),
                solution.finished() ? "yes |" : "no |"));
        return !matchedAt.isEmpty();
    }

    private static String front(CoveringRequest request, Solution solution) {
        return ((CoveringPlan) solution.plan())
                .options().stream()
                        .map(option -> option.placements().size() + ": "
                                + request.terms()
                                        .unit()
                                        .measure(option.cutting().length()))
                        .collect(Collectors.joining(", "));
    }

    private static String seconds(long nanoseconds) {
        return BigDecimal.valueOf(nanoseconds, 9)
                .setScale(3, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
