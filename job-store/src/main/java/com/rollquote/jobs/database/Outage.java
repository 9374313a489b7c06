package com.rollquote.jobs.database;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Tells PostgreSQL being away from a fault of the job, and waits the former out. */
public final class Outage implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Outage.class);
    private static final Duration PAUSE = Duration.ofMillis(250);

    /** SQL states: connection, read-only after a failover, login, deadlock, resources, shutdown, I/O. */
    private static final List<String> PASSING_STATES = List.of("08", "25006", "28", "40", "53", "57", "58");

    private final CountDownLatch closed = new CountDownLatch(1);

    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException refusal) {
                // The pool's own errors, such as having no connection to give, carry no state.
                String state = refusal.getSQLState();
                return state == null || PASSING_STATES.stream().anyMatch(state::startsWith);
            }
        }
        return false;
    }

    /**
     * Repeats an idempotent statement until PostgreSQL answers.
     *
     * @throws CancellationException if the service shuts down first
     */
    public <T> T waitOut(Supplier<T> statement) {
        for (boolean first = true; ; first = false) {
            try {
                return statement.get();
            } catch (DatabaseException e) {
                if (!explains(e)) {
                    throw e;
                }
                if (first) {
                    LOG.warnf("Waiting for PostgreSQL: %s", e.getMessage());
                }
                pause();
            }
        }
    }

    private void pause() {
        try {
            if (!closed.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new CancellationException("The service is shutting down while PostgreSQL is away.");
    }

    @Override
    public void close() {
        closed.countDown();
    }
}
