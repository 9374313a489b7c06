package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class FirstQuoteIT {
    @Test
    void theExampleRoomTakesEightRollsProven(TestStack stack) throws IOException {
        Reply quote = stack.api().ask(Json.livingRoom(), "Prefer", "wait=30");

        assertThat(quote.status()).as("%s", quote).isEqualTo(201);
        assertThat(quote.at("/status")).isEqualTo("done");
        assertThat(quote.at("/reference")).isEqualTo("living-room");
        assertThat(quote.json().at("/result/strips")).hasSize(22);
        assertThat(quote.at("/result/verdict")).isEqualTo("optimal");
        assertThat(quote.at("/result/objective/value")).isEqualTo("8");
        assertThat(quote.at("/result/objective/lowerBound")).isEqualTo("8");
        assertThat(quote.at("/result/order/0/quantity")).isEqualTo("8");
        assertThat(quote.json().at("/result/total"))
                .isEqualTo(Json.read("{\"amount\": \"199.20\", \"currency\": \"EUR\"}"));
        assertThat(stack.api().get(quote.header("Location")).json()).isEqualTo(quote.json());
    }

    @Test
    void withoutAWaitTheAnswerIsAcceptedAndTheQuoteFollows(TestStack stack) throws IOException {
        Reply accepted = stack.api().ask(Json.livingRoom());

        assertThat(accepted.status()).isEqualTo(202);
        assertThat(accepted.header("Location")).endsWith("/v1/quotes/" + accepted.id());
        assertThat(stack.api().awaitDone(accepted.id()).at("/result/objective/value"))
                .isEqualTo("8");
    }

    @Test
    void aWaitThatRunsOutGivesTheQuoteAsItStands(TestStack stack) throws IOException {
        Reply accepted;
        try (var outage = stack.process("room-analyzer").freeze()) {
            long began = System.nanoTime();
            accepted = stack.api().ask(Json.livingRoom(), "Prefer", "wait=1");
            assertThat(Duration.ofNanos(System.nanoTime() - began)).isGreaterThan(Duration.ofMillis(900));
        }

        assertThat(accepted.status()).isEqualTo(202);
        assertThat(accepted.at("/status")).isEqualTo("queued");
        assertThat(accepted.json().get("result").isNull()).isTrue();
        assertThat(stack.api()
                        .get(accepted.header("Location"), "Prefer", "wait=30")
                        .at("/status"))
                .isEqualTo("done");
    }
}
