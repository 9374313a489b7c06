package com.rollquote.stack.longsolves;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Long jobs share a worker. */
@ExtendWith(SharedStack.class)
class SlotsIT {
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
}
