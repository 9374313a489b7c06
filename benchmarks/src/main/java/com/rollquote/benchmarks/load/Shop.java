package com.rollquote.benchmarks.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.benchmarks.cases.CarpetJobs;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;

/** A client of the stack under test. */
final class Shop {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Handlers here never block, so the client's own thread runs them and leaves the cores to the stack. */
    final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();

    private final URI address;

    Shop(URI address) {
        this.address = address;
    }

    HttpRequest post(Object request, int waitSeconds) {
        return to("/v1/quotes", waitSeconds)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(request.toString()))
                .build();
    }

    HttpRequest get(String path, int waitSeconds) {
        return to(path, waitSeconds).build();
    }

    JsonNode send(HttpRequest request) throws IOException, InterruptedException {
        var response = http.send(request, BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(request + " got " + response.statusCode() + " " + response.body());
        }
        return JSON.readTree(response.body());
    }

    /** Starts a carpet job that no proof ends early, and returns its quote's path. */
    String startCarpet(long seed, double seconds) throws IOException, InterruptedException {
        return "/v1/quotes/"
                + send(post(CarpetJobs.of(seed, 40).put("timeLimitSeconds", seconds), 0))
                        .path("id")
                        .asText();
    }

    void stop(String quote) throws IOException, InterruptedException {
        send(to(quote + "/stop", 30).POST(BodyPublishers.noBody()).build());
    }

    private HttpRequest.Builder to(String path, int waitSeconds) {
        return HttpRequest.newBuilder(address.resolve(path))
                .header("Prefer", "wait=" + waitSeconds)
                .timeout(Duration.ofSeconds(waitSeconds + 30L));
    }
}
