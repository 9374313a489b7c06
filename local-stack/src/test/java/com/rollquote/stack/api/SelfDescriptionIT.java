package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class SelfDescriptionIT {
    @ParameterizedTest
    @ValueSource(strings = {"quote-gateway", "room-analyzer", "cutstock-worker-1", "packing-worker-1"})
    void everyServiceReportsItsHealth(String service, TestStack stack) throws IOException {
        Api api = new Api(stack.process(service).port());

        api.awaitReady();

        assertThat(api.get("/q/health/live").at("/status")).isEqualTo("UP");
        assertThat(api.get("/q/health/ready").json().get("checks")).isNotEmpty();
    }

    @Test
    void everyRequestExampleInOpenApiGetsAPlan(TestStack stack) {
        JsonNode document = stack.api().get("/q/openapi?format=json").json();
        JsonNode examples = document.at("/paths/~1v1~1quotes/post/requestBody/content/application~1json/examples");

        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            JsonNode resolved = example.has("$ref")
                    ? document.at(example.get("$ref").asText().substring(1))
                    : example;
            Reply quote = stack.api().quote(resolved.get("value"));
            assertThat(quote.at("/result/verdict")).isIn("optimal", "feasible");
        });
    }
}
