package com.rollquote.gateway.access;

import java.time.Duration;

/** A token bucket that holds a minute's requests and fills evenly. It stores only the moment when it is full again. */
final class Allowance {
    static final Duration PERIOD = Duration.ofMinutes(1);

    private final long nanosPerRequest;
    private long fullAt;

    Allowance(int requestsPerMinute, long now) {
        nanosPerRequest = PERIOD.toNanos() / requestsPerMinute;
        fullAt = now;
    }

    /** Takes one request and returns zero, or takes none and returns how long it is until there is one. */
    synchronized Duration take(long now) {
        Duration wait = waitAt(now);
        if (wait.isZero()) {
            fullAt = now + owedAfterOneMore(now);
        }
        return wait;
    }

    /** How long it is until there is a request to take. */
    synchronized Duration waitAt(long now) {
        return Duration.ofNanos(Math.max(0, owedAfterOneMore(now) - PERIOD.toNanos()));
    }

    private long owedAfterOneMore(long now) {
        return Math.max(0, fullAt - now) + nanosPerRequest;
    }
}
