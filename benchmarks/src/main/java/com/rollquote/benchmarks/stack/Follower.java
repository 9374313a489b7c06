package com.rollquote.benchmarks.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.benchmarks.cases.Memory;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Posts a request, and follows its quote to the first plan and on to the end. */
final class Follower {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final URI address;

    record Course(double secondsToFirstPlan, JsonNode first, JsonNode last) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%14.2f %15.2f%% %15.2f%%", secondsToFirstPlan, gap(first), gap(last));
        }

        private static double gap(JsonNode quote) {
            return 100
                    * (quote.at("/result/objective/value").asDouble()
                                    / quote.at("/result/objective/lowerBound").asDouble()
                            - 1);
        }
    }

    Follower(URI address) {
        this.address = address;
    }

    /** Prints a table of jobs, sent one at a time, with the packing worker's peak memory after each. */
    void tabulate(List<? extends JsonNode> jobs, Scratch scratch) throws IOException, InterruptedException {
        long worker = Long.parseLong(Files.readString(scratch.data().resolve("run/packing-worker-1.pid"))
                .strip());
        System.out.printf(
                "%4s %14s %16s %16s %18s%n",
                "Job", "First plan, s", "Its gap to bound", "Gap at the end", "Worker's peak, MB");
        for (int job = 0; job < jobs.size(); job++) {
            System.out.printf("%4d %s %18s%n", job + 1, follow(jobs.get(job)), Memory.peakOf(worker));
        }
    }

    Course follow(JsonNode request) throws IOException, InterruptedException {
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
        return new Course(seconds, JSON.readTree(first), last);
    }
}
