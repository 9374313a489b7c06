package com.rollquote.benchmarks.stack;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Times one request after another, from sending it to holding its finished, proven quote. */
final class QuoteTimer {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final HttpRequest request;

    QuoteTimer(URI address, Path requestFile) throws IOException {
        this.request = HttpRequest.newBuilder(address.resolve("/v1/quotes"))
                .header("Content-Type", "application/json")
                .header("Prefer", "wait=30")
                .timeout(Duration.ofSeconds(40))
                .POST(BodyPublishers.ofByteArray(Files.readAllBytes(requestFile)))
                .build();
    }

    Samples milliseconds(int quotes) throws IOException, InterruptedException {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < quotes; i++) {
            long began = System.nanoTime();
            HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
            times.add((System.nanoTime() - began) / 1e6);
            String verdict =
                    JSON.readTree(response.body()).at("/result/verdict").asText();
            if (response.statusCode() != 201 || !verdict.equals("optimal")) {
                throw new IOException(
                        "expected a proven quote, but got " + response.statusCode() + " " + response.body());
            }
        }
        return new Samples(times);
    }
}
