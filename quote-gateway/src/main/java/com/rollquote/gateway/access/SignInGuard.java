package com.rollquote.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.rollquote.gateway.problems.Problem;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Limits the wrong keys that an address may try at sign-in. Past the limit a right key must wait too, or the answer
 * would still tell right from wrong. That is why no other route is guarded so: one caller could shut out every
 * checkout that shares its address.
 */
final class SignInGuard {
    static final int WRONG_KEYS_PER_MINUTE = 10;

    private final LongSupplier nanoTime;
    private final Cache<String, Allowance> addresses;

    SignInGuard(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.addresses = Caffeine.newBuilder()
                .maximumSize(RateLimits.MAX_VISITORS)
                .expireAfterAccess(Allowance.PERIOD)
                .ticker(nanoTime::getAsLong)
                .executor(Runnable::run)
                .build();
    }

    /** Throws the 429 if the address has no try left. Only a wrong key uses one up. */
    void count(String address, boolean keyIsRight) {
        long now = nanoTime.getAsLong();
        Allowance tries = addresses.get(address, first -> new Allowance(WRONG_KEYS_PER_MINUTE, now));
        Duration wait = keyIsRight ? tries.waitAt(now) : tries.take(now);
        if (!wait.isZero()) {
            throw Problem.tooManyRequests("Too many wrong keys have come from this address. Try again shortly.", wait);
        }
    }
}
