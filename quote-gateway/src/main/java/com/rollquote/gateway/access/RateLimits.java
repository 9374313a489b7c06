package com.rollquote.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.rollquote.gateway.problems.Problem;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Counts this gateway's requests by store and role, and those of the public by address too. */
final class RateLimits {
    static final int MAX_VISITORS = 50_000;

    private record Visitor(String store, String address) {}

    private final Map<Role, Integer> requestsPerMinute;
    private final LongSupplier nanoTime;
    /** Apart from the visitors', so that no crowd of addresses can push a store's count out. */
    private final Map<Grant, Allowance> keys = new ConcurrentHashMap<>();

    private final Cache<Visitor, Allowance> visitors;

    RateLimits(Map<Role, Integer> requestsPerMinute, LongSupplier nanoTime) {
        this.requestsPerMinute = requestsPerMinute;
        this.nanoTime = nanoTime;
        this.visitors = Caffeine.newBuilder()
                .maximumSize(MAX_VISITORS)
                .expireAfterAccess(Allowance.PERIOD)
                .ticker(nanoTime::getAsLong)
                .executor(Runnable::run)
                .build();
    }

    /** Counts a request, or throws the 429. */
    void count(Grant grant, Supplier<String> address) {
        int limit = requestsPerMinute.getOrDefault(grant.role(), 0);
        if (limit == 0) {
            return;
        }
        long now = nanoTime.getAsLong();
        boolean byAddress = grant.role() == Role.PUBLIC;
        Allowance allowance = byAddress
                ? visitors.get(new Visitor(grant.store(), address.get()), first -> new Allowance(limit, now))
                : keys.computeIfAbsent(grant, first -> new Allowance(limit, now));
        Duration wait = allowance.take(now);
        if (!wait.isZero()) {
            String whose =
                    byAddress ? "This address" : "This store's " + grant.role().wireName() + " role";
            throw Problem.tooManyRequests(whose + " is past its limit of " + limit + " requests a minute.", wait);
        }
    }

    long visitorsRemembered() {
        visitors.cleanUp();
        return visitors.estimatedSize();
    }
}
