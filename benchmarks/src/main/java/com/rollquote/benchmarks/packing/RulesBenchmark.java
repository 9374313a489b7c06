package com.rollquote.benchmarks.packing;

import com.rollquote.benchmarks.cases.Case;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.exact.Answer;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import com.rollquote.packing.quoting.WarmUp;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Has each {@link Variant} of the prover rule out a plan one step shorter than each case's best. */
@Command(name = "rules", description = "What each rule of the CP-SAT model is worth for proofs.")
final class RulesBenchmark implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "One case a line. Those with no expect.best are left out.")
    private Path file = Path.of("");

    @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each proof.")
    private BigDecimal timeLimit = BigDecimal.valueOf(3);

    @Option(names = "--side-by-side", paramLabel = "N", description = "Variants that run at once, each on one core.")
    private int sideBySide = 1;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        List<Case> cases =
                Case.read(file).stream().filter(one -> one.best().isPresent()).toList();
        WarmUp.run(new PackingQuoteSolver(1));
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, sideBySide));
        try {
            System.out.printf(
                    "%-34s %7s %8s  %s%n", "Model", "Proven", "Seconds", "Seconds for each case; - if not proven");
            for (Future<String> line : Variant.all().stream()
                    .map(variant -> pool.submit(() -> measure(variant, cases)))
                    .toList()) {
                System.out.println(line.get());
            }
        } finally {
            pool.shutdownNow();
        }
        return CommandLine.ExitCode.OK;
    }

    /** The total counts a case that is not proven at the time limit. */
    private String measure(Variant variant, List<Case> cases) {
        StringBuilder each = new StringBuilder();
        int proven = 0;
        double total = 0;
        for (Case one : cases) {
            Job job = new Job(one);
            long began = System.nanoTime();
            Answer answer = variant.question()
                    .decide(
                            job.problem(),
                            job.stepsIn(one.best().orElseThrow()) - 1,
                            StopSignal.after(PackingBenchmark.duration(timeLimit)));
            double seconds = (double) (System.nanoTime() - began) / 1e9;
            boolean isProven = answer instanceof Answer.TooShort;
            proven += isProven ? 1 : 0;
            total += isProven ? seconds : timeLimit.doubleValue();
            each.append(isProven ? String.format(Locale.ROOT, " %5.2f", seconds) : "     -");
        }
        return String.format(Locale.ROOT, "%-34s %7d %8.1f %s", variant.name(), proven, total, each);
    }
}
