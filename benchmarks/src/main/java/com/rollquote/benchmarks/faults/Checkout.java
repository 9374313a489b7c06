package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** Calls the API as a careful shop does: with a key for each order, and again until it is answered. */
final class Checkout {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<Integer> TRY_AGAIN = Set.of(429, 503);
    private static final long RETRY_MILLIS = 1_000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<Order> orders = new CopyOnWriteArrayList<>();
    private final List<String> surprises = new CopyOnWriteArrayList<>();
    private final AtomicInteger numbers = new AtomicInteger();
    private final AtomicInteger answers = new AtomicInteger();
    private final AtomicInteger retries = new AtomicInteger();
    private final URI address;
    private final Deadline deadline;

    Checkout(URI address, Deadline deadline) {
        this.address = address;
        this.deadline = deadline;
    }

    /** Sends nothing yet. */
    Order order(ObjectNode request) {
        Order order = new Order(numbers.incrementAndGet(), request);
        orders.add(order);
        return order;
    }

    HttpResponse<String> postOnce(Order order, int waitSeconds) throws IOException, InterruptedException {
        return send(
                order,
                to("", waitSeconds)
                        .header("Content-Type", "application/json")
                        .header("Idempotency-Key", order.key)
                        .POST(BodyPublishers.ofString(order.body)));
    }

    HttpResponse<String> readOnce(Order order, int waitSeconds) throws IOException, InterruptedException {
        return send(order, to("/" + order.id(), waitSeconds));
    }

    void place(Order order, int waitSeconds) throws IOException, InterruptedException {
        insist(order, () -> postOnce(order, waitSeconds));
    }

    /** Places the order if need be, and waits for its finished quote. */
    JsonNode collect(Order order) throws IOException, InterruptedException {
        if (!order.isAccepted()) {
            place(order, 0);
        }
        while (true) {
            JsonNode finished = order.receipt().finished();
            if (finished != null) {
                return finished;
            }
            insist(order, () -> readOnce(order, 10));
        }
    }

    JsonNode stop(Order order) throws IOException, InterruptedException {
        insist(order, () -> send(order, to("/" + order.id() + "/stop", 0).POST(BodyPublishers.noBody())));
        return collect(order);
    }

    List<Receipt> receipts() {
        return orders.stream().map(Order::receipt).toList();
    }

    Finding surprises() {
        String counted = "answers, " + retries + " retries";
        return Finding.unless(surprises, "Every answer is a quote or says to try again", answers.get(), counted);
    }

    private void insist(Order order, Deadline.Look<HttpResponse<String>> call)
            throws IOException, InterruptedException {
        while (true) {
            deadline.left("an answer to " + order.key);
            if (succeeds(call)) {
                return;
            }
            retries.incrementAndGet();
            Thread.sleep(RETRY_MILLIS);
        }
    }

    private static boolean succeeds(Deadline.Look<HttpResponse<String>> call) throws InterruptedException {
        try {
            return call.take().statusCode() / 100 == 2;
        } catch (IOException gatewayAway) {
            return false;
        }
    }

    private HttpRequest.Builder to(String path, int waitSeconds) throws IOException {
        return HttpRequest.newBuilder(address.resolve("/v1/quotes" + path))
                .header("Prefer", "wait=" + waitSeconds)
                .timeout(deadline.left("the gateway"));
    }

    private HttpResponse<String> send(Order order, HttpRequest.Builder request)
            throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(request.build(), BodyHandlers.ofString());
        answers.incrementAndGet();
        if (response.statusCode() / 100 == 2) {
            order.hear(JSON.readTree(response.body()));
        } else if (!TRY_AGAIN.contains(response.statusCode())) {
            surprises.add(order.key + " got " + response.statusCode() + " " + response.body());
        }
        return response;
    }
}
