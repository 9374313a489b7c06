package com.rollquote.gateway.access;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a key is for. Each role may do all that those before it may. */
enum Role {
    PUBLIC(120),
    CHECKOUT(12_000),
    STAFF(6_000),
    OPS(6_000);

    private final int defaultRequestsPerMinute;

    Role(int defaultRequestsPerMinute) {
        this.defaultRequestsPerMinute = defaultRequestsPerMinute;
    }

    static Optional<Role> named(String wireName) {
        return Arrays.stream(values())
                .filter(role -> role.wireName().equals(wireName))
                .findFirst();
    }

    String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    int defaultRequestsPerMinute() {
        return defaultRequestsPerMinute;
    }

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
