package com.rollquote.stack.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class KeylessIT {
    @ParameterizedTest
    @CsvSource({
        "localhost:8080, 200",
        "127.0.0.1, 200",
        "[::1]:8080, 200",
        "shop.example, 403",
        "localhost.shop.example, 403",
        "127.0.0.1.shop.example:8080, 403"
    })
    void answersOnlyToLoopbacksNames(String host, int status, TestStack stack) throws IOException {
        assertThat(RawHttp.statusOf(stack.port(), "GET /v1/quotes", "Host: " + host))
                .isEqualTo(status);
        assertThat(RawHttp.statusOf(stack.port(), "GET /q/health/live", "Host: " + host))
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://shop.example", "http://127.0.0.1:1", "null"})
    void refusesAForeignOrigin(String origin, TestStack stack) throws IOException {
        Reply refusal = stack.api().ask(Json.livingRoom(), "Origin", origin);

        assertThat(refusal.status()).isEqualTo(403);
        assertThat(refusal.at("/detail")).contains("ROLLQUOTE_CORS_ORIGINS");
    }

    @Test
    void nobodyNeedsToSignIn(TestStack stack) {
        assertThat(List.of(stack.api().get("/v1/session"), stack.api().post("/v1/session", "")))
                .allSatisfy(session -> {
                    assertThat(session.json())
                            .isEqualTo(Json.read("{\"store\": null, \"role\": \"ops\", \"keyless\": true}"));
                    assertThat(session.header("Set-Cookie")).isEmpty();
                });
    }

    @Test
    void servesItsOwnPagesWithQuotesOfNoStore(TestStack stack) throws IOException {
        Reply quote = stack.api()
                .ask(Json.livingRoom(), "Origin", stack.api().address().toString());

        assertThat(quote.status()).isIn(201, 202);
        assertThat(quote.json().has("store")).isFalse();
    }
}
