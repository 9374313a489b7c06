package com.rollquote.gateway.sheets;

import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.telemetry.Traces;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Does one piece of work at a time, on a thread of its own, and lets only so many wait. */
final class Lane {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(3);

    private final Executor thread;

    Lane(String name, int mostWaiting) {
        thread = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(mostWaiting), work -> {
            Thread daemon = new Thread(work, name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** Work whose caller has left by its turn is not done. */
    <T> Uni<T> run(Supplier<T> work) {
        AtomicBoolean isAbandoned = new AtomicBoolean();
        return Uni.createFrom()
                .item(() -> isAbandoned.get() ? null : work.get())
                .runSubscriptionOn(Traces.current().wrap(thread))
                .onCancellation()
                .invoke(() -> isAbandoned.set(true))
                .onFailure(RejectedExecutionException.class)
                .transform(full -> Problem.tooManyRequests(
                        "Too many cut sheets are waiting to be drawn. Try again shortly.", RETRY_AFTER));
    }
}
