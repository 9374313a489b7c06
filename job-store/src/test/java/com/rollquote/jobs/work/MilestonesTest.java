package com.rollquote.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.model.reading.RequestReader;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a quote ends, and however many try to end it, it is counted once. */
class MilestonesTest {
    private final Pipeline pipeline = new Pipeline();
    private final Leases leases = pipeline.leases(Duration.ofHours(1));
    private final MeterRegistry meters = new SimpleMeterRegistry();

    @BeforeEach
    void watch() {
        Metrics.addRegistry(meters);
    }

    @AfterEach
    void stopWatching() {
        Metrics.removeRegistry(meters);
    }

    private static CheckedPlan onRolls(int rolls) {
        return new CheckedPlan(RequestReader.read(Alcove.REQUEST), Alcove.onRolls(rolls), Duration.ZERO);
    }

    private Job inASlot() {
        pipeline.solving(Alcove.REQUEST, Duration.ZERO);
        return leases.take(Job.MAX_TRIES).orElseThrow();
    }

    private void tryEveryEnding(Job job) {
        pipeline.store.intake.stop(job.quoteId());
        leases.finish(job, onRolls(1));
        leases.fail(job, Failure.crashed());
    }

    private Counter finished(String status) {
        return meters.counter("rollquote.quotes.finished", "kind", "wallpaper", "status", status);
    }

    private void assertCounted(int done, int failed, double gap) {
        DistributionSummary gaps = meters.summary("rollquote.gap.ratio", "kind", "wallpaper");
        assertThat(finished("done").count()).isEqualTo(done);
        assertThat(finished("failed").count()).isEqualTo(failed);
        assertThat(gaps.count()).isEqualTo(done);
        assertThat(gaps.totalAmount()).isCloseTo(gap, within(1e-9));
    }

    @Test
    void byAProvenFirstPlan() {
        UUID id = pipeline.analyzed(Alcove.REQUEST).quoteId();
        pipeline.jobs.saveFirstPlan(id, onRolls(1), true);
        pipeline.jobs.saveFirstPlan(id, onRolls(1), true);
        assertCounted(1, 0, 0);
        assertThat(meters.timer("rollquote.first.plan", "kind", "wallpaper").count())
                .isEqualTo(1);
    }

    @Test
    void byAFirstPlanAfterAStop() {
        UUID id = pipeline.analyzed(Alcove.REQUEST).quoteId();
        pipeline.store.intake.stop(id);
        assertCounted(0, 0, 0);
        pipeline.jobs.saveFirstPlan(id, onRolls(2), false);
        assertCounted(1, 0, 0.5);
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5", "4, 0.6666666667"})
    void byASlotWithTheBetterOfItsPlanAndTheStoredOne(int rolls, double gap) {
        Job job = inASlot();
        leases.save(job, onRolls(rolls));
        assertCounted(0, 0, 0);
        leases.finish(job, onRolls(rolls));
        tryEveryEnding(job);
        assertCounted(1, 0, gap);
    }

    @Test
    void byAStop() {
        Job job = inASlot();
        tryEveryEnding(job);
        tryEveryEnding(job);
        assertCounted(1, 0, 2.0 / 3);
    }

    @Test
    void byAFailureBeforeOrAfterItsFirstPlan() {
        JobMessage message = pipeline.analyzed(Alcove.REQUEST);
        pipeline.jobs.fail(message, Failure.crashed());
        pipeline.jobs.fail(message, Failure.crashed());
        Job job = inASlot();
        leases.fail(job, Failure.crashed());
        tryEveryEnding(job);
        assertCounted(0, 2, 0);
    }
}
