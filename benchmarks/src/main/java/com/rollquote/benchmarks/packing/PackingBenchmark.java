package com.rollquote.benchmarks.packing;

import com.rollquote.benchmarks.cases.CarpetJobs;
import com.rollquote.benchmarks.cases.Case;
import com.rollquote.benchmarks.stack.LargestJobBenchmark;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import com.rollquote.packing.quoting.WarmUp;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the solver and the baseline on one case after another, each alone and with the same cores. */
@Command(
        name = "packing",
        description = "The packing solver beside plain CP-SAT.",
        subcommands = {RulesBenchmark.class, LargestJobBenchmark.class})
public final class PackingBenchmark implements Callable<Integer> {
    private static final int GENERATED_CASES = 6;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "One case a line: {name, request, expect: {best, proven}}. Without it, generated carpet jobs.")
    private @Nullable Path file;

    @Option(
            names = "--time-limit",
            paramLabel = "S",
            split = ",",
            description = "Seconds for the solver on each case; several give a run each.")
    private List<BigDecimal> timeLimits = List.of(BigDecimal.ONE);

    @Option(names = "--baseline-limit", paramLabel = "S", description = "Seconds for CP-SAT on each case; 0 skips it.")
    private BigDecimal baselineLimit = BigDecimal.TEN;

    @Option(names = "--threads", paramLabel = "N", description = "For the solver and the baseline alike.")
    private int threads = 2;

    @Option(names = "--seed", paramLabel = "N", description = "For the solver and the generated cases.")
    private long seed = 1;

    @Override
    public Integer call() {
        if (threads < 1 || baselineLimit.signum() < 0 || timeLimits.stream().anyMatch(limit -> limit.signum() <= 0)) {
            System.err.println("--time-limit must be above 0, --baseline-limit 0 or more, and --threads 1 or more.");
            return CommandLine.ExitCode.USAGE;
        }
        try {
            return compare(file == null ? generated() : Case.read(file));
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("Cannot run the cases: " + (e.getCause() == null ? e : e.getMessage()));
            return CommandLine.ExitCode.USAGE;
        }
    }

    private int compare(List<Case> cases) {
        Map<String, Function<Case, Attempt>> methods = new LinkedHashMap<>();
        timeLimits.forEach(limit ->
                methods.put("Solver, " + limit + " s", one -> Attempt.bySolver(one, duration(limit), threads, seed)));
        if (baselineLimit.signum() > 0) {
            methods.put(
                    "CP-SAT, " + baselineLimit + " s",
                    one -> Attempt.byBaseline(one, duration(baselineLimit), threads));
        }
        WarmUp.run(new PackingQuoteSolver(threads));
        Table table = new Table(System.out, List.copyOf(methods.keySet()));
        cases.forEach(one -> table.add(
                one, methods.values().stream().map(method -> method.apply(one)).toList()));
        return table.summarise() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private List<Case> generated() {
        return IntStream.range(0, GENERATED_CASES)
                .mapToObj(index -> Case.generated((10 << index) + " pieces", CarpetJobs.of(seed + index, 10 << index)))
                .toList();
    }

    static Duration duration(BigDecimal seconds) {
        return Duration.ofMillis(seconds.movePointRight(3).longValue());
    }
}
