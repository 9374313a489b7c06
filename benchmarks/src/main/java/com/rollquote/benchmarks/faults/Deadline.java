package com.rollquote.benchmarks.faults;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Predicate;

/** The moment at which every wait of a run gives up. */
final class Deadline {

    private static final long POLL_MILLIS = 50;

    /** Looks once. */
    @FunctionalInterface
    interface Look<T> {
        T take() throws IOException, InterruptedException;
    }

    private final long end;

    Deadline(Duration limit) {
        end = System.nanoTime() + limit.toNanos();
    }

    /** @throws IOException if the time is up */
    Duration left(String waitingFor) throws IOException {
        long nanos = end - System.nanoTime();
        if (nanos <= 0) {
            throw new IOException("the run's time was up while waiting for " + waitingFor);
        }
        return Duration.ofNanos(nanos);
    }

    <T> T await(String what, Look<T> look, Predicate<T> isAwaited) throws IOException, InterruptedException {
        while (true) {
            left(what);
            T seen = look.take();
            if (isAwaited.test(seen)) {
                return seen;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    void await(String what, Look<Boolean> condition) throws IOException, InterruptedException {
        await(what, condition, Boolean::booleanValue);
    }
}
