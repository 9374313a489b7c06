package com.rollquote.benchmarks.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts a stack on a new data folder and then on the same one again, and measures both. */
@Command(name = "stack", description = "Time to ready, idle memory, and the time of a warm one-room quote.")
public final class StackBenchmark implements Callable<Integer> {
    private static final Duration SETTLING_TIME = Duration.ofSeconds(5);
    private static final String ROW = "%-12s %9s %9s %10s %8s %15s%n";

    private final Path checkout = Path.of(System.getProperty("rollquote.checkout", "."));

    @Option(names = "--warm-up", paramLabel = "N", description = "Quotes sent before the timed ones.")
    private int warmUp = 100;

    @Option(names = "--quotes", paramLabel = "N", description = "Quotes timed, one at a time.")
    private int quotes = 300;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (quotes < 1 || warmUp < 0) {
            System.err.println("--quotes must be 1 or more, and --warm-up 0 or more.");
            return CommandLine.ExitCode.USAGE;
        }
        LaunchedStack.build(checkout);
        // Beside the checkout, since the system's temporary folder may be in memory, where fsync is free.
        Path data = Files.createTempDirectory(checkout.resolve("target"), "stack-benchmark");
        System.out.printf(ROW, "Data folder", "Ready, s", "Idle, MB", "Median, ms", "p95, ms", "Idle after, MB");
        measure("new", data);
        measure("used", data);
        // A run that fails keeps the folder, for its logs.
        try (Stream<Path> paths = Files.walk(data)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        return CommandLine.ExitCode.OK;
    }

    private void measure(String label, Path data) throws IOException, InterruptedException {
        long began = System.nanoTime();
        try (LaunchedStack stack = LaunchedStack.start(checkout, data)) {
            double secondsToReady = (System.nanoTime() - began) / 1e9;
            double idle = idleMegabytes(stack);
            QuoteTimer timer = new QuoteTimer(stack.address(), checkout.resolve("examples/living-room.json"));
            timer.milliseconds(warmUp);
            Samples times = timer.milliseconds(quotes);
            System.out.printf(
                    ROW,
                    label,
                    tenths(secondsToReady),
                    Math.round(idle),
                    tenths(times.percentile(50)),
                    tenths(times.percentile(95)),
                    Math.round(idleMegabytes(stack)));
        }
    }

    private static double idleMegabytes(LaunchedStack stack) throws IOException, InterruptedException {
        Thread.sleep(SETTLING_TIME.toMillis());
        return stack.residentMegabytes();
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
