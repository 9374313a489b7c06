package com.rollquote.benchmarks.cutstock;

import com.rollquote.benchmarks.cases.Case;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the solver on every case, alone, and then the baselines. */
@Command(
        name = "cutstock",
        description = "The cutting-stock solver beside first-fit decreasing and arc-flow on SCIP.",
        subcommands = {WorkloadsBenchmark.class, LinearProgramBenchmark.class})
public final class CutstockBenchmark implements Callable<Integer> {
    private static final int GENERATED_CASES = 8;
    private static final int WARM_UP_CASES = 20;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "One case a line: {name, request, expect: {best, proven}}. Without it, generated cut lists.")
    private @Nullable Path file;

    @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for the solver on each case.")
    private double timeLimit = 5;

    @Option(
            names = "--arc-flow-limit",
            paramLabel = "S",
            description = "Seconds for arc-flow on each case; 0 skips it.")
    private double arcFlowLimit = 10;

    @Option(names = "--arc-flow-threads", paramLabel = "N", description = "Cases that arc-flow runs side by side.")
    private int arcFlowThreads = 1;

    @Option(names = "--seed", paramLabel = "N", description = "For the solver and the generated cases.")
    private long seed = 1;

    @Override
    public Integer call() {
        if (!(timeLimit > 0 && arcFlowLimit >= 0 && arcFlowThreads >= 1)) {
            System.err.println(
                    "--time-limit must be above 0, --arc-flow-limit 0 or more, and --arc-flow-threads 1 or more.");
            return CommandLine.ExitCode.USAGE;
        }
        try {
            return compare(file == null ? generated(seed, GENERATED_CASES) : Case.read(file));
        } catch (IOException e) {
            System.err.println("Cannot read the cases: " + (e.getCause() == null ? e : e.getMessage()));
            return CommandLine.ExitCode.USAGE;
        }
    }

    private int compare(List<Case> cases) {
        generated(-WARM_UP_CASES, WARM_UP_CASES).forEach(this::solve);
        List<Attempt> solved = cases.stream().map(this::solve).toList();
        ExecutorService pool = Executors.newFixedThreadPool(arcFlowThreads);
        try {
            List<CompletableFuture<Optional<Attempt>>> arcFlow = cases.stream()
                    .map(one -> CompletableFuture.supplyAsync(() -> arcFlow(one), pool))
                    .toList();
            Comparison comparison = new Comparison(System.out);
            for (int i = 0; i < cases.size(); i++) {
                Optional<Long> firstFit = CutList.of(cases.get(i).request()).map(FirstFitDecreasing::rolls);
                comparison.add(new Comparison.Row(
                        cases.get(i), solved.get(i), firstFit, arcFlow.get(i).join()));
            }
            return comparison.summarise() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
        } finally {
            pool.shutdownNow();
        }
    }

    private Attempt solve(Case one) {
        return Attempt.bySolver(one.request(), duration(timeLimit), seed);
    }

    private Optional<Attempt> arcFlow(Case one) {
        return CutList.of(one.request())
                .filter(list -> arcFlowLimit > 0)
                .map(list -> ArcFlow.solve(list, duration(arcFlowLimit)));
    }

    private static List<Case> generated(long firstSeed, int count) {
        return LongStream.range(firstSeed, firstSeed + count)
                .mapToObj(each -> Case.generated("cut list " + each, Orders.cutList(each, 20, 300)))
                .toList();
    }

    private static Duration duration(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }
}
