package com.rollquote.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.jobs.Alcove;
import com.rollquote.model.reading.RequestReader;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeasesTest {
    private final Pipeline pipeline = new Pipeline();
    private final Leases leases = pipeline.leases(Duration.ofHours(1));
    private final UUID id = pipeline.solving(Alcove.REQUEST, Duration.ofSeconds(2));

    private static CheckedPlan plan(int rolls) {
        return new CheckedPlan(RequestReader.read(Alcove.REQUEST), Alcove.onRolls(rolls), Duration.ofSeconds(3));
    }

    private Job take() {
        return leases.take(Job.MAX_TRIES).orElseThrow();
    }

    private void lapse() {
        pipeline.store.database.change("update quote set leased_until = now() - interval '1 second'");
    }

    @Test
    void givesEachJobOnceLeastSolverTimeFirst() {
        UUID longest = pipeline.solving(Alcove.REQUEST, Duration.ofSeconds(9));
        UUID shortest = pipeline.solving(Alcove.REQUEST, Duration.ofSeconds(1));

        assertThat(leases.leastWaiting(Job.MAX_TRIES)).contains(Duration.ofSeconds(1));
        assertThat(List.of(take(), take(), take())).extracting(Job::quoteId).containsExactly(shortest, id, longest);
        assertThat(leases.take(Job.MAX_TRIES)).isEmpty();
    }

    @Test
    void ofRacingWorkersOneGetsTheJob() {
        List<CompletableFuture<Optional<Job>>> race = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> leases.take(Job.MAX_TRIES), work -> new Thread(work).start()))
                .limit(8)
                .toList();

        assertThat(race.stream().flatMap(taken -> taken.join().stream())).hasSize(1);
    }

    @Test
    void aLapsedJobGoesOnFromWhatWasStoredAndItsOldHolderIsFencedOut() {
        Job frozen = take();
        leases.save(frozen, plan(2));
        leases.renew(frozen, Duration.ofSeconds(7));
        lapse();
        Job successor = take();
        String row = pipeline.store.column(id, "quote");

        assertThat(successor.assignment().start()).isEqualTo(Alcove.onRolls(2));
        assertThat(successor.solverTime()).isEqualTo(Duration.ofSeconds(7));
        assertThat(leases.renew(frozen, Duration.ZERO)).isFalse();
        assertThat(leases.save(frozen, plan(1))).isFalse();
        assertThat(leases.finish(frozen, plan(1))).isFalse();
        assertThat(leases.fail(frozen, Failure.crashed())).isFalse();
        assertThat(leases.handBack(frozen, Duration.ZERO)).isFalse();
        assertThat(pipeline.store.column(id, "quote")).isEqualTo(row);
    }

    @Test
    void aStoredPlanNeverGetsWorse() {
        Job job = take();

        assertThat(leases.save(job, plan(4))).isFalse();
        assertThat(leases.save(job, plan(3))).isFalse();
        assertThat(leases.save(job, plan(2))).isTrue();
        assertThat(leases.finish(job, plan(3))).isTrue();
        assertThat(pipeline.status(id)).isEqualTo("done");
        assertThat(pipeline.rolls(id)).isEqualTo(2);
    }

    @Test
    void aStoppedQuoteNeverChanges() {
        Job job = take();
        pipeline.store.intake.stop(id);
        String row = pipeline.store.column(id, "quote");
        pipeline.store.intake.stop(id);

        assertThat(leases.renew(job, Duration.ZERO)).isFalse();
        assertThat(leases.finish(job, plan(1))).isFalse();
        assertThat(pipeline.store.column(id, "quote")).isEqualTo(row).contains("done");
    }

    @Test
    void onlyFailuresAndDeathsUseUpTries() {
        leases.handBack(take(), Duration.ZERO);
        Job outlivedItsLease = take();
        lapse();
        Job failing = take();
        leases.pardon(outlivedItsLease);
        leases.abandon(failing, Duration.ZERO);
        assertThat(take().tryNumber()).isEqualTo(2);

        lapse();
        assertThat(leases.take(Job.MAX_TRIES - 1)).isEmpty();
        assertThat(take().isLastTry()).isTrue();
    }
}
