package com.rollquote.gateway.load;

import com.rollquote.jobs.telemetry.Traces;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Bounds all that a request can make the gateway hold: its body, its turn on a thread, and its wait. */
@Singleton
public final class Admission {
    private static final long MOST_BODY_BYTES = 48L * 1024 * 1024;
    private static final int MOST_TASKS = 2_000;
    private static final int MOST_STRANGERS = 200;

    /** A tree of JSON takes some thirty times its text, so bodies past this size are read one at a time. */
    private static final int LARGE_BODY_BYTES = 64 * 1024;

    private final Budget bodyBytes = new Budget(MOST_BODY_BYTES, "Too many large requests are arriving at once.");
    private final Budget tasks = new Budget(MOST_TASKS, "Too many requests are waiting for the database.");
    private final Budget strangers = new Budget(MOST_STRANGERS, "Too many sessions are waiting to be checked.");
    private final Budget waiters;
    private final Executor largeBodies = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "large-bodies");
        thread.setDaemon(true);
        return thread;
    });

    Admission(@ConfigProperty(name = "rollquote.max-waiting", defaultValue = "5000") int mostWaiting) {
        waiters = new Budget(mostWaiting, "Too many requests and event streams are waiting for their quotes.");
    }

    /** Of the bodies that are still arriving. */
    public Budget bodyBytes() {
        return bodyBytes;
    }

    /** Runs blocking work on a worker thread. */
    public <T> Uni<T> run(Supplier<T> work) {
        return holding(tasks, 1, runForWaiter(work));
    }

    /** For a caller who is not known yet. A crowd of those takes no room from the rest. */
    public <T> Uni<T> runForStranger(Supplier<T> work) {
        return holding(strangers, 1, runForWaiter(work));
    }

    /** Never refused: a waiter has been let in, and has one task at a time. */
    public <T> Uni<T> runForWaiter(Supplier<T> work) {
        return Uni.createFrom().item(work).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    /** Runs blocking work on a body. */
    public <T> Uni<T> runOn(byte[] body, Supplier<T> work) {
        return holding(
                bodyBytes,
                body.length,
                body.length > LARGE_BODY_BYTES
                        ? Uni.createFrom()
                                .item(work)
                                .runSubscriptionOn(Traces.current().wrap(largeBodies))
                        : run(work));
    }

    public <T> Uni<T> waitFor(Uni<T> outcome) {
        return holding(waiters, 1, outcome);
    }

    /** Refuses at once if it must, while there is still time to answer with a status. */
    public <T> Multi<T> stream(Multi<T> events) {
        waiters.take(1);
        waiters.giveBack(1);
        return Multi.createFrom().deferred(() -> {
            waiters.take(1);
            return events.onTermination().invoke(() -> waiters.giveBack(1));
        });
    }

    private static <T> Uni<T> holding(Budget budget, long amount, Uni<T> work) {
        return Uni.createFrom().deferred(() -> {
            budget.take(amount);
            return work.onTermination().invoke(() -> budget.giveBack(amount));
        });
    }
}
