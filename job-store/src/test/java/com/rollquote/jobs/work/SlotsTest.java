package com.rollquote.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SlotsTest {
    private static final QuoteSolver FINDS_TWO_ROLLS = (assignment, stop, listener) -> {
        listener.accept(Alcove.onRolls(2));
        idleUntil(stop);
        return Alcove.onRolls(2);
    };

    private final Pipeline pipeline = new Pipeline();
    private final TestStore store = pipeline.store;
    private final AtomicBoolean testOver = new AtomicBoolean();
    private final AtomicInteger solves = new AtomicInteger();
    private Slots slots;

    private static void idleUntil(StopSignal stop) {
        while (!stop.isRaised()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private void open(int count, QuoteSolver solver) {
        QuoteSolver counted = (assignment, stop, listener) -> {
            solves.incrementAndGet();
            return solver.solve(assignment, stop, listener);
        };
        slots = new Slots(count, pipeline.leases(Duration.ofSeconds(8)), pipeline.outage, pipeline.lastTries, counted);
        slots.start();
    }

    private UUID solving(double timeLimit) {
        return pipeline.solving(Alcove.withTimeLimit(timeLimit), Duration.ofMillis(100));
    }

    private void awaitStatus(UUID id, String status) {
        await().atMost(Duration.ofSeconds(30)).until(() -> pipeline.status(id).equals(status));
    }

    @AfterEach
    void close() {
        testOver.set(true);
        pipeline.outage.close();
        slots.close();
    }

    @Test
    void aProofEndsTheQuoteLongBeforeItsTimeLimit() {
        UUID id = solving(180);
        open(1, (assignment, stop, listener) -> Alcove.onRolls(1));

        awaitStatus(id, "done");
        assertThat(pipeline.rolls(id)).isEqualTo(1);
    }

    @Test
    void theTimeLimitEndsEvenASolverThatDoesNotStop() {
        UUID id = solving(1);
        open(1, (assignment, stop, listener) -> FINDS_TWO_ROLLS.solve(assignment, testOver::get, listener));

        awaitStatus(id, "done");
        assertThat(pipeline.rolls(id)).isEqualTo(2);
    }

    @Test
    void aShortJobPassesALongOneWhichThenGoesOn() {
        UUID slow = solving(180);
        open(1, FINDS_TWO_ROLLS);
        await().until(() -> pipeline.rolls(slow) == 2);

        awaitStatus(solving(0.3), "done");
        await().until(() -> solves.get() == 3);
        assertThat(pipeline.status(slow)).isEqualTo("solving");
        assertThat(store.column(slow, "tries")).isEqualTo("1");
    }

    @Test
    void stoppingAQuoteStopsItsSolver() {
        UUID id = solving(180);
        AtomicBoolean stopped = new AtomicBoolean();
        open(1, (assignment, stop, listener) -> {
            idleUntil(stop);
            stopped.set(true);
            return Alcove.onRolls(2);
        });
        await().until(() -> solves.get() == 1);
        store.intake.stop(id);

        await().untilTrue(stopped);
        assertThat(pipeline.rolls(id)).isEqualTo(3);
    }

    @Test
    void closingHandsTheJobBackWithItsBestPlan() {
        solving(180);
        open(1, FINDS_TWO_ROLLS);
        await().until(() -> solves.get() == 1);
        slots.close();

        Job next = pipeline.leases(Duration.ofHours(1)).take(Job.MAX_TRIES).orElseThrow();
        assertThat(next.tryNumber()).isEqualTo(1);
        assertThat(next.assignment().start()).isEqualTo(Alcove.onRolls(2));
    }

    @Test
    void threeShortPlansFailTheQuoteAndNoneIsStored() {
        UUID id = solving(180);
        open(1, (assignment, stop, listener) -> Alcove.withAStripMissing());

        awaitStatus(id, "failed");
        assertThat(solves).hasValue(3);
        assertThat(pipeline.rolls(id)).isEqualTo(3);
    }

    @Test
    void aJobThatKillsItsWorkerFailsAlone() {
        UUID killer = solving(180);
        UUID bystander = solving(180);
        Leases dying = pipeline.leases(Duration.ofHours(1));
        for (int death = 1; death <= 3; death++) {
            LastTries inThatWorker = new LastTries();
            for (int slot = 0; slot < 2; slot++) {
                dying.take(inThatWorker.highestAdmitted()).ifPresent(inThatWorker::admit);
            }
            store.database.change("update quote set leased_until = now() where leased_until is not null");
        }
        open(2, (assignment, stop, listener) -> Alcove.onRolls(1));

        awaitStatus(bystander, "done");
        awaitStatus(killer, "failed");
        assertThat(store.column(killer, "error")).contains("job-crashed");
        assertThat(solves).hasValue(1);
    }

    private UUID afterDeaths(int deaths, int solverSeconds) {
        UUID id = pipeline.solving(Alcove.REQUEST, Duration.ofSeconds(solverSeconds));
        store.database.change("update quote set tries = ? where id = ?", deaths, id);
        return id;
    }

    @Test
    void aBystanderThatIsOneDeathAheadMakesItsLastTryApart() {
        UUID killer = afterDeaths(1, 50);
        UUID bystander = afterDeaths(2, 60);
        UUID fresh = afterDeaths(0, 70);
        open(3, FINDS_TWO_ROLLS);

        await().until(() -> pipeline.rolls(killer) == 2 && pipeline.rolls(fresh) == 2);

        assertThat(store.column(bystander, "leased_until")).isNull();
    }

    @Test
    void longRetriesMakeWayForAShortLastTry() {
        afterDeaths(1, 60);
        afterDeaths(1, 60);
        UUID last = solving(0.3);
        store.database.change("update quote set tries = 2, leased_until = 'infinity' where id = ?", last);
        open(3, FINDS_TWO_ROLLS);
        await().until(() -> solves.get() == 2);

        store.database.change("update quote set leased_until = now() where id = ?", last);

        awaitStatus(last, "done");
        await().until(() -> solves.get() == 5);
    }

    @Test
    void aLastTryMakesWayForARetryThatHasNoPlanYet() {
        afterDeaths(2, 60);
        open(2, FINDS_TWO_ROLLS);
        await().until(() -> solves.get() == 1);
        JobMessage message = pipeline.analyzed(Alcove.REQUEST);
        pipeline.jobs.begin(message);

        Job secondTry = pipeline.jobs.begin(message).orElseThrow();

        assertThat(pipeline.lastTries.admitAhead(secondTry, Duration.ofSeconds(30)))
                .isTrue();
        pipeline.lastTries.leave(secondTry);
        await().until(() -> solves.get() == 2);
    }

    @Test
    void findingTheCulpritGivesTheOthersTheirTriesBack() {
        UUID killer = afterDeaths(3, 1);
        UUID secondKiller = afterDeaths(3, 2);
        UUID bystander = afterDeaths(2, 3);
        open(1, FINDS_TWO_ROLLS);

        await().until(() -> solves.get() == 1);

        assertThat(List.of(pipeline.status(killer), pipeline.status(secondKiller)))
                .containsOnly("failed");
        assertThat(store.column(bystander, "tries")).isEqualTo("1");
    }

    @Test
    void aSearchOutlastsAnOutage() {
        UUID id = solving(180);
        AtomicBoolean away = new AtomicBoolean();
        open(1, (assignment, stop, listener) -> {
            store.beginOutage();
            away.set(true);
            FINDS_TWO_ROLLS.solve(assignment, StopSignal.after(Duration.ofMillis(400)), listener);
            return Alcove.onRolls(1);
        });
        await().untilTrue(away);
        await().during(Duration.ofSeconds(1)).until(() -> pipeline.rolls(id) == 3);
        store.endOutage();

        awaitStatus(id, "done");
        assertThat(pipeline.rolls(id)).isEqualTo(1);
        assertThat(solves).hasValue(1);
    }
}
