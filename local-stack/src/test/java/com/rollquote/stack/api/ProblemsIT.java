package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class ProblemsIT {
    private final Api api;

    ProblemsIT(TestStack stack) {
        this.api = stack.api();
    }

    @Test
    void aRefusalPointsAtEveryFaultAndStoresNothing() throws IOException {
        String reference = UUID.randomUUID().toString();
        ObjectNode request = Json.livingRoom().put("reference", reference).put("colour", "green");
        request.withObject("/rooms/0/walls/2").put("height", -2.6);
        request.withObject("/products/0").put("match", "diagonal");

        Reply refusal = api.ask(request);

        assertProblem(refusal, 422);
        assertThat(refusal.json().get("errors").findValuesAsText("pointer"))
                .containsExactlyInAnyOrder("/colour", "/rooms/0/walls/2/height", "/products/0/match");
        assertThat(refusal.json().get("errors").findValuesAsText("detail"))
                .anySatisfy(detail -> assertThat(detail).contains("diagonal", "straight"));
        assertThat(api.get("/v1/quotes?reference=" + reference).json().get("quotes"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"kind\": ", "{} {}"})
    void brokenJsonIsABadRequest(String body) {
        assertProblem(api.ask(body), 400);
    }

    @Test
    void aBodyPastTheLimitIsTooLarge() throws IOException {
        assertProblem(api.ask(Json.livingRoom() + " ".repeat(2_200_000)), 413);
    }

    @Test
    void anotherContentTypeIsUnsupported() throws IOException {
        assertProblem(api.ask(Json.livingRoom(), "Content-Type", "text/plain"), 415);
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/quotes/00000000-0000-4000-8000-000000000000, 404",
        "/v1/quotes/not-an-id, 404",
        "/v1/nothing, 404",
        "/v1/quotes?status=finished, 400",
        "/v1/quotes?cursor=nonsense, 400"
    })
    void aBadAddressIsAProblem(String path, int status) {
        assertProblem(api.get(path), status);
    }

    private static void assertProblem(Reply reply, int status) {
        assertThat(reply.status()).as("%s", reply).isEqualTo(status);
        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.at("/status")).isEqualTo(Integer.toString(status));
        assertThat(reply.at("/title")).isNotBlank();
        assertThat(reply.at("/detail")).isNotBlank();
    }
}
