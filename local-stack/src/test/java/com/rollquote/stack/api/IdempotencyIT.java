package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class IdempotencyIT {
    private final String key = UUID.randomUUID().toString();
    private final ObjectNode request;
    private final Api api;

    IdempotencyIT(TestStack stack) throws IOException {
        this.request = Json.livingRoom().put("reference", key);
        this.api = stack.api();
    }

    @Test
    void theSameKeyAndBodyGiveTheSameQuote() {
        Reply first = api.awaitDone(api.ask(request, "Idempotency-Key", key).id());

        Reply again = api.ask(request.toPrettyString(), "Idempotency-Key", key);

        assertThat(again.json()).isEqualTo(first.json());
        assertThat(stored()).hasSize(1);
    }

    @Test
    void theSameKeyWithAnotherBodyIsRefused() {
        api.ask(request, "Idempotency-Key", key);

        Reply refusal = api.ask(request.put("trim", 0.2), "Idempotency-Key", key);

        assertThat(refusal.status()).isEqualTo(422);
        assertThat(refusal.at("/detail")).contains("Idempotency-Key");
        assertThat(stored()).hasSize(1);
    }

    @Test
    void racingRetriesMakeOneQuote() throws Exception {
        int racers = 12;
        Callable<String> retry = () -> api.ask(request, "Idempotency-Key", key).id();
        ExecutorService threads = Executors.newFixedThreadPool(racers);
        Set<String> ids = new HashSet<>();
        try {
            for (Future<String> id : threads.invokeAll(Collections.nCopies(racers, retry))) {
                ids.add(id.get());
            }
        } finally {
            threads.shutdown();
        }

        assertThat(ids).hasSize(1);
        assertThat(stored()).hasSize(1);
    }

    @Test
    void withoutAKeyEachRequestIsANewQuote() {
        assertThat(api.ask(request).id()).isNotEqualTo(api.ask(request).id());
    }

    private JsonNode stored() {
        return api.get("/v1/quotes?reference=" + key).json().get("quotes");
    }
}
