package com.rollquote.stack.longsolves;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Long jobs share a worker, and outlive it. */
@ExtendWith(SharedStack.class)
class SlotsIT {
    private static final String WORKER = "cutstock-worker-1";
    private static final String UNDER_WAY = "leased_until is not null and solver_millis > 2000";

    @Test
    void shortQuotesPassLongOnesThatFillEverySlot(TestStack stack) throws IOException {
        try (LongQuote first = new LongQuote(stack);
                LongQuote second = new LongQuote(stack)) {
            first.awaitThat(UNDER_WAY);
            second.awaitThat(UNDER_WAY);

            assertThat(stack.api().quote(Json.livingRoom()).at("/result/verdict"))
                    .isEqualTo("optimal");
            assertThat(stack.api().quote(HardJob.lasting(1.5)).at("/result/verdict"))
                    .isEqualTo("feasible");
            assertThat(List.of(first.read(), second.read()))
                    .extracting(reply -> reply.at("/status"))
                    .containsOnly("solving");
        }
    }

    @Test
    void aKilledWorkersJobGoesOnFromItsStoredPlan(TestStack stack) throws IOException, SQLException {
        try (LongQuote quote = new LongQuote(stack)) {
            quote.awaitThat(UNDER_WAY);
            long fence = quote.stored("fence");
            long solverMillis = quote.stored("solver_millis");
            int rolls = quote.read().json().at("/result/objective/value").asInt();
            stack.process(WORKER).kill();

            quote.awaitThat("fence > " + fence);
            long resumedAt = quote.stored("solver_millis");
            quote.awaitThat("solver_millis > " + resumedAt);
            assertThat(resumedAt).isGreaterThanOrEqualTo(solverMillis);
            assertThat(quote.stored("tries")).isEqualTo(2);
            assertThat(quote.stop().json().at("/result/objective/value").asInt())
                    .isBetween(1_500, rolls);
        }
    }

    @Test
    void aTerminatedWorkerHandsItsJobBackAtNoCostInTries(TestStack stack) throws IOException, SQLException {
        try (LongQuote quote = new LongQuote(stack)) {
            quote.awaitThat(UNDER_WAY);
            long fence = quote.stored("fence");
            ProcessHandle.of(stack.process(WORKER).pid()).orElseThrow().destroy();

            quote.awaitThat("fence > " + fence);
            assertThat(quote.stored("tries")).isEqualTo(1);
        }
    }
}
