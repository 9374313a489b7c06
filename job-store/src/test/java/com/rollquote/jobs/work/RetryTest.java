package com.rollquote.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.outbox.JobMessage;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetryTest {
    private final Pipeline pipeline = new Pipeline();
    private final TestStore store = pipeline.store;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aQuoteWithoutAPlanGetsOneNewMessageForTheStepThatFailed(boolean analyzed) {
        JobMessage message =
                analyzed ? pipeline.analyzed(Alcove.REQUEST) : JobMessage.forAnalyzer(store.accept(Alcove.REQUEST));
        assertThat(pipeline.jobs.begin(message)).isPresent();
        pipeline.jobs.fail(message, Failure.crashed());
        store.published.clear();

        assertThat(store.intake.retry(message.quoteId())).isTrue();
        assertThat(store.intake.retry(message.quoteId())).isFalse();

        assertThat(store.outbox()).containsExactly(message).isEqualTo(store.published);
        assertThat(pipeline.jobs.begin(message).orElseThrow().tryNumber()).isEqualTo(1);
    }

    @Test
    void aQuoteWithAPlanGoesOnFromItInASlot() {
        UUID id = pipeline.solving(Alcove.REQUEST, Duration.ZERO);
        Leases leases = pipeline.leases(Duration.ofMinutes(1));
        Job failed = leases.take(Job.MAX_TRIES).orElseThrow();
        leases.fail(failed, Failure.crashed());

        assertThat(store.intake.retry(id)).isTrue();

        assertThat(leases.fail(failed, Failure.crashed()))
                .as("a write under the old lease")
                .isFalse();
        assertThat(pipeline.rolls(id)).isEqualTo(3);
        assertThat(store.outbox()).isEmpty();
        Job next = leases.take(Job.MAX_TRIES - 1).orElseThrow();
        assertThat(next.tryNumber()).isEqualTo(1);
        assertThat(next.solutionJson()).isEqualTo(failed.solutionJson());
    }
}
