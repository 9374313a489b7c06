package com.rollquote.benchmarks.stack;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Starts a stack on a new data folder and then on the same one again, and measures both. */
@Command(name = "stack", description = "Time to ready, idle memory, and the time of a warm one-room quote.")
public final class StackBenchmark implements Callable<Integer> {
    private static final Duration SETTLING_TIME = Duration.ofSeconds(5);
    private static final String ROW = "%-12s %9s %9s %10s %8s %15s%n";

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
        Scratch scratch = Scratch.prepare();
        System.out.printf(ROW, "Data folder", "Ready, s", "Idle, MB", "Median, ms", "p95, ms", "Idle after, MB");
        measure("new", scratch);
        measure("used", scratch);
        scratch.delete();
        return CommandLine.ExitCode.OK;
    }

    private void measure(String label, Scratch scratch) throws IOException, InterruptedException {
        long began = System.nanoTime();
        try (LaunchedStack stack = LaunchedStack.start(scratch.checkout(), scratch.data())) {
            double secondsToReady = (System.nanoTime() - began) / 1e9;
            double idle = idleMegabytes(stack);
            QuoteTimer timer = new QuoteTimer(stack.address(), scratch.livingRoom());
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
