package com.rollquote.benchmarks.stack;

import com.rollquote.benchmarks.cases.CarpetJobs;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sends the largest packing jobs to a stack that has just started, and watches the worker's memory. */
@Command(
        name = "largest",
        description = "Time to a first plan, and the worker's memory, on 1,000 pieces through the stack.")
public final class LargestJobBenchmark implements Callable<Integer> {
    private static final int PIECES = 1_000;

    @Option(names = "--jobs", paramLabel = "N", description = "Generated jobs, sent one at a time.")
    private int jobs = 3;

    @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each.")
    private double timeLimit = 5;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Scratch scratch = Scratch.prepare();
        try (LaunchedStack stack = LaunchedStack.start(scratch.checkout(), scratch.data())) {
            // A shop's stack has served some quote before; this one also warms up the client.
            new QuoteTimer(stack.address(), scratch.livingRoom()).milliseconds(1);
            new Follower(stack.address())
                    .tabulate(
                            IntStream.rangeClosed(1, jobs)
                                    .mapToObj(job -> CarpetJobs.of(job, PIECES).put("timeLimitSeconds", timeLimit))
                                    .toList(),
                            scratch);
        }
        scratch.delete();
        return CommandLine.ExitCode.OK;
    }
}
