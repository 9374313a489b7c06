package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** One request under one idempotency key, however often it is sent, and what its caller has been told. */
final class Order {

    static final String KEY_PREFIX = "fault-run-";

    final String key;
    final String body;

    private final Set<UUID> ids = new CopyOnWriteArraySet<>();
    private volatile String expectedStatus = "done";
    private volatile @Nullable JsonNode finished;

    /** The key is the reference too, which ties a stored quote to its order even if the key is mishandled. */
    Order(int number, ObjectNode request) {
        key = KEY_PREFIX + number;
        body = request.deepCopy().put("reference", key).toString();
    }

    void hear(JsonNode quote) {
        ids.add(UUID.fromString(quote.path("id").asText()));
        if (finished == null && quote.hasNonNull("finishedAt")) {
            finished = quote;
        }
    }

    void expectFailure() {
        expectedStatus = "failed";
    }

    boolean isAccepted() {
        return !ids.isEmpty();
    }

    UUID id() {
        return ids.iterator().next();
    }

    Receipt receipt() {
        return new Receipt(key, Set.copyOf(ids), expectedStatus, finished);
    }
}
