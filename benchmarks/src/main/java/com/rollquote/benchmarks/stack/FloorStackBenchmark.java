package com.rollquote.benchmarks.stack;

import com.rollquote.benchmarks.cases.Houses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sends houses and then hotel floors to a stack that has just started. */
@Command(
        name = "stack",
        description =
                "Time to a first plan for houses and for hotel floors, and the worker's memory, through the stack.")
public final class FloorStackBenchmark implements Callable<Integer> {
    private static final int HOTEL_ROOMS = 200;

    @Option(names = "--houses", paramLabel = "N", description = "Sent one at a time, with 1 s each.")
    private int houses = 50;

    @Option(names = "--hotels", paramLabel = "N", description = "Sent one at a time, with 5 s each.")
    private int hotels = 3;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Scratch scratch = Scratch.prepare();
        try (LaunchedStack stack = LaunchedStack.start(scratch.checkout(), scratch.data())) {
            // A shop's stack has served some quote before; this one also warms up the client.
            new QuoteTimer(stack.address(), scratch.livingRoom()).milliseconds(1);
            Follower follower = new Follower(stack.address());
            List<Double> seconds = new ArrayList<>();
            for (int house = 1; house <= houses; house++) {
                seconds.add(follower.follow(Houses.house(house).put("timeLimitSeconds", 1))
                        .secondsToFirstPlan());
            }
            Samples samples = new Samples(seconds);
            System.out.printf(
                    Locale.ROOT,
                    "First plan of %d houses: the first %.2f s, median %.2f s, p95 %.2f s, slowest %.2f s; over 0.3 s: %s%n%nHotel floors:%n",
                    houses,
                    seconds.get(0),
                    samples.percentile(50),
                    samples.percentile(95),
                    samples.percentile(100),
                    IntStream.rangeClosed(1, houses)
                            .filter(house -> seconds.get(house - 1) > 0.3)
                            .boxed()
                            .toList());
            follower.tabulate(
                    IntStream.rangeClosed(1, hotels)
                            .mapToObj(seed -> Houses.hotel(seed, HOTEL_ROOMS))
                            .toList(),
                    scratch);
        }
        scratch.delete();
        return CommandLine.ExitCode.OK;
    }
}
