package com.rollquote.benchmarks.packing;

import com.rollquote.benchmarks.cases.Case;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.exact.Answer;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import com.rollquote.packing.quoting.WarmUp;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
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
    private BigDecimal timeLimit = BigDecimal.valueOf(2);

    @Option(names = "--side-by-side", paramLabel = "N", description = "Variants that run at once, each on one core.")
    private int sideBySide = 1;

    @Option(names = "--seeds", paramLabel = "N", description = "Proofs of each case to average over.")
    private int seeds = 8;

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        List<Case> cases =
                Case.read(file).stream().filter(one -> one.best().isPresent()).toList();
        WarmUp.run(new PackingQuoteSolver(1));
        List<Variant> variants = Variant.all();
        ExecutorService pool = Executors.newFixedThreadPool(Math.max(1, sideBySide));
        try {
            List<Future<List<OptionalDouble>>> runs = variants.stream()
                    .map(variant -> pool.submit(() -> cases.stream()
                            .map(one -> secondsToProve(variant, one))
                            .toList()))
                    .toList();
            List<List<OptionalDouble>> results = new ArrayList<>();
            for (Future<List<OptionalDouble>> run : runs) {
                results.add(run.get());
            }
            print(variants, results);
        } finally {
            pool.shutdownNow();
        }
        return CommandLine.ExitCode.OK;
    }

    /** The mean over the seeds, with the time limit for one that gives no proof; empty if the first gives none. */
    private OptionalDouble secondsToProve(Variant variant, Case one) {
        Job job = new Job(one);
        long length = job.stepsIn(one.best().orElseThrow()) - 1;
        double total = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            long began = System.nanoTime();
            boolean isProven = variant.question()
                            .decide(job.problem(), length, seed, StopSignal.after(PackingBenchmark.duration(timeLimit)))
                    instanceof Answer.TooShort;
            if (!isProven && seed == 1) {
                return OptionalDouble.empty();
            }
            total += isProven ? (double) (System.nanoTime() - began) / 1e9 : timeLimit.doubleValue();
        }
        return OptionalDouble.of(total / seeds);
    }

    /** The totals are over the cases that some variant proves. */
    private void print(List<Variant> variants, List<List<OptionalDouble>> results) {
        int[] provable = IntStream.range(0, results.get(0).size())
                .filter(one ->
                        results.stream().anyMatch(result -> result.get(one).isPresent()))
                .toArray();
        System.out.printf("%-34s %7s %8s%n", "Model", "Proven", "Seconds");
        for (int variant = 0; variant < variants.size(); variant++) {
            List<OptionalDouble> result = results.get(variant);
            System.out.printf(
                    Locale.ROOT,
                    "%-34s %7d %8.2f%n",
                    variants.get(variant).name(),
                    result.stream().filter(OptionalDouble::isPresent).count(),
                    IntStream.of(provable)
                            .mapToDouble(one -> result.get(one).orElse(timeLimit.doubleValue()))
                            .sum());
        }
    }
}
