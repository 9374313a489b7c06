package com.rollquote.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.benchmarks.cases.CarpetJobs;
import com.rollquote.benchmarks.cases.Memory;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sends the largest packing jobs to a stack that has just started, and watches the worker's memory. */
@Command(
        name = "largest",
        description = "Time to a first plan, and the worker's memory, on 1,000 pieces through the stack.")
public final class LargestJobBenchmark implements Callable<Integer> {
    private static final int PIECES = 1_000;
    private static final ObjectMapper JSON = new ObjectMapper();

    @Option(names = "--jobs", paramLabel = "N", description = "Generated jobs, sent one at a time.")
    private int jobs = 3;

    @Option(names = "--time-limit", paramLabel = "S", description = "Seconds for each.")
    private double timeLimit = 5;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Scratch scratch = Scratch.prepare();
        try (LaunchedStack stack = LaunchedStack.start(scratch.checkout(), scratch.data())) {
            long worker = Long.parseLong(Files.readString(scratch.data().resolve("run/packing-worker-1.pid"))
                    .strip());
            // A shop's stack has served some quote before; this one also warms up the client.
            new QuoteTimer(stack.address(), scratch.livingRoom()).milliseconds(1);
            System.out.printf(
                    "%4s %14s %16s %16s %18s%n",
                    "Job", "First plan, s", "Its gap to bound", "Gap at the end", "Worker's peak, MB");
            for (int job = 1; job <= jobs; job++) {
                System.out.printf(
                        "%4d %s %18s%n",
                        job,
                        follow(stack.address(), CarpetJobs.of(job, PIECES).put("timeLimitSeconds", timeLimit)),
                        Memory.peakOf(worker));
            }
        }
        scratch.delete();
        return CommandLine.ExitCode.OK;
    }

    private String follow(URI address, JsonNode request) throws IOException, InterruptedException {
        long began = System.nanoTime();
        HttpRequest post = HttpRequest.newBuilder(address.resolve("/v1/quotes"))
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(request.toString()))
                .build();
        String quote = http.send(post, BodyHandlers.discarding())
                .headers()
                .firstValue("Location")
                .orElseThrow();
        String first;
        try (Stream<String> events = http.send(
                        HttpRequest.newBuilder(address.resolve(quote + "/events"))
                                .build(),
                        BodyHandlers.ofLines())
                .body()) {
            first = events.filter(line -> line.contains("\"placements\""))
                    .findFirst()
                    .orElseThrow()
                    .substring("data:".length());
        }
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        JsonNode last;
        do {
            last = JSON.readTree(http.send(
                            HttpRequest.newBuilder(address.resolve(quote))
                                    .header("Prefer", "wait=30")
                                    .build(),
                            BodyHandlers.ofString())
                    .body());
        } while (last.path("finishedAt").isNull());
        return String.format(Locale.ROOT, "%14.2f %15.2f%% %15.2f%%", seconds, gap(JSON.readTree(first)), gap(last));
    }

    private static double gap(JsonNode quote) {
        return 100
                * (quote.at("/result/objective/value").asDouble()
                                / quote.at("/result/objective/lowerBound").asDouble()
                        - 1);
    }
}
