package com.rollquote.jobs.database;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Background work on a thread of its own that runs at intervals, or sooner when woken, and outlives any failure. */
public final class Chore implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Chore.class);
    private static final Duration CLOSING_TIME = Duration.ofSeconds(1);

    private final Semaphore alarm = new Semaphore(0);
    private final Thread thread;
    private volatile boolean closed;
    private boolean failing;

    public Chore(String name, Duration interval, Runnable work) {
        thread = new Thread(() -> repeat(interval, work), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        alarm.release();
    }

    private void repeat(Duration interval, Runnable work) {
        try {
            while (!closed) {
                runOnce(work);
                if (alarm.tryAcquire(interval.toMillis(), TimeUnit.MILLISECONDS)) {
                    alarm.drainPermits();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runOnce(Runnable work) {
        try {
            work.run();
            failing = false;
        } catch (RuntimeException | OutOfMemoryError e) {
            // One line for a run of failures, not one a second.
            if (!failing && !closed) {
                LOG.warnf(Outage.explains(e) ? null : e, "%s failed and will keep trying: %s", thread.getName(), e);
            }
            failing = true;
        }
    }

    @Override
    public void close() {
        closed = true;
        wake();
        try {
            thread.join(CLOSING_TIME.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
