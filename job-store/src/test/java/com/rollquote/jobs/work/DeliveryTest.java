package com.rollquote.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private final Pipeline pipeline = new Pipeline();
    private final TestStore store = pipeline.store;
    private final JobMessage message = pipeline.analyzed(Alcove.REQUEST);
    private final UUID id = message.quoteId();
    private final AtomicInteger solves = new AtomicInteger();

    private void deliver(JobMessage delivered, Supplier<Solution> answer) {
        QuoteSolver solver = (assignment, stop, listener) -> {
            solves.incrementAndGet();
            return answer.get();
        };
        new Delivery(pipeline.jobs, pipeline.lastTries, new FirstPlan(pipeline.jobs, solver)).accept(delivered);
    }

    @Test
    void aProvenFirstPlanEndsTheQuoteAndItsMessage() {
        deliver(message, () -> Alcove.onRolls(1));

        assertThat(pipeline.status(id)).isEqualTo("done");
        assertThat(store.outbox()).isEmpty();
    }

    @Test
    void aMessageDeliveredTwiceChangesNothing() {
        deliver(message, () -> Alcove.onRolls(2));
        String row = store.column(id, "quote");
        deliver(message, () -> Alcove.onRolls(1));
        deliver(JobMessage.forAnalyzer(id), () -> Alcove.onRolls(1));

        assertThat(pipeline.jobs.saveDemand(id, Alcove.DEMAND)).isEmpty();
        assertThat(store.column(id, "quote")).isEqualTo(row).contains("solving");
        assertThat(solves).hasValue(1);
    }

    @Test
    void aMessageForNoQuoteOrForAnotherStepIsIgnored() {
        deliver(JobMessage.forWorker(Worker.CUTSTOCK, UUID.randomUUID()), () -> Alcove.onRolls(1));
        deliver(JobMessage.forWorker(Worker.CUTSTOCK, store.accept(Alcove.REQUEST)), () -> Alcove.onRolls(1));

        assertThat(solves).hasValue(0);
    }

    @Test
    void aStoppedQuoteEndsWithItsFirstPlan() {
        store.intake.stop(id);
        assertThat(pipeline.status(id)).isEqualTo("queued");

        deliver(message, () -> Alcove.onRolls(2));
        assertThat(pipeline.status(id)).isEqualTo("done");
    }

    @Test
    void theThirdTryMaySucceed() {
        deliver(message, () -> solves.get() < 3 ? Alcove.withAStripMissing() : Alcove.onRolls(1));

        assertThat(pipeline.status(id)).isEqualTo("done");
    }

    @Test
    void aShortPlanIsNeverStoredAndThreeFailTheQuote() {
        deliver(message, Alcove::withAStripMissing);

        assertThat(solves).hasValue(3);
        assertThat(store.column(id, "result")).isNull();
        assertThat(store.column(id, "error")).contains("job-failed", "3 times");
        assertThat(store.outbox()).isEmpty();
    }

    @Test
    void threeCrashesFailTheQuoteWithoutAFourth() {
        IntStream.range(0, 3).forEach(crash -> pipeline.jobs.begin(message));
        deliver(message, () -> Alcove.onRolls(1));

        assertThat(solves).hasValue(0);
        assertThat(store.column(id, "error")).contains("job-crashed");
    }

    @Test
    void aLastTryIsPutOffWhileAnotherRuns() {
        IntStream.range(0, 2).forEach(crash -> pipeline.jobs.begin(message));
        Job other = new Job(UUID.randomUUID(), Job.MAX_TRIES, 0, "", null, null, Duration.ZERO, false, null);
        pipeline.lastTries.admit(other);
        deliver(message, () -> Alcove.onRolls(1));
        assertThat(store.outbox()).containsExactly(message);

        pipeline.lastTries.leave(other);
        deliver(message, () -> Alcove.onRolls(1));
        assertThat(pipeline.status(id)).isEqualTo("done");
    }

    @Test
    void aRefusalFailsTheQuoteAtOnceWithItsFaults() {
        deliver(message, () -> {
            throw new RefusalException(List.of(new Fault("/rooms/0", "Too wide.")));
        });

        assertThat(solves).hasValue(1);
        assertThat(store.column(id, "error")).contains("cannot-be-quoted", "/rooms/0", "Too wide.");
    }

    @Test
    void anOutageIsWaitedOutAndCostsNoTry() {
        CompletableFuture<Void> delivered = CompletableFuture.runAsync(() -> deliver(message, () -> {
            store.beginOutage();
            return Alcove.onRolls(1);
        }));
        await().until(() -> solves.get() == 1);
        await().during(Duration.ofSeconds(1)).until(() -> !delivered.isDone());
        store.endOutage();
        delivered.join();

        assertThat(pipeline.status(id)).isEqualTo("done");
        assertThat(solves).hasValue(1);
    }
}
