package com.rollquote.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.gateway.problems.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateLimitsTest {
    private final AtomicLong now = new AtomicLong(-5);
    private final RateLimits limits =
            new RateLimits(Map.of(Role.PUBLIC, 3, Role.CHECKOUT, 6, Role.STAFF, 6, Role.OPS, 0), now::get);

    /** Of a hundred requests at once. */
    private int admitted(String store, Role role, String address) {
        for (int count = 0; count < 100; count++) {
            try {
                limits.count(new Grant(store, role), () -> address);
            } catch (Problem refusal) {
                return count;
            }
        }
        return 100;
    }

    @Test
    void countsKeysByStoreAndRoleAndThePublicByAddressToo() {
        assertThat(admitted("north", Role.CHECKOUT, "a")).isEqualTo(6);
        assertThat(admitted("north", Role.CHECKOUT, "b")).isZero();
        assertThat(admitted("north", Role.STAFF, "a")).isEqualTo(6);
        assertThat(admitted("south", Role.CHECKOUT, "a")).isEqualTo(6);
        assertThat(admitted("north", Role.PUBLIC, "a")).isEqualTo(3);
        assertThat(admitted("north", Role.PUBLIC, "b")).isEqualTo(3);
        assertThat(admitted("north", Role.OPS, "a")).isEqualTo(100);
    }

    @Test
    void refillsEvenlyAndSavesUpOneMinuteAtMost() {
        admitted("north", Role.CHECKOUT, "a");
        now.addAndGet(Duration.ofSeconds(25).toNanos());
        assertThat(admitted("north", Role.CHECKOUT, "a")).isEqualTo(2);
        now.addAndGet(Duration.ofHours(1).toNanos());
        assertThat(admitted("north", Role.CHECKOUT, "a")).isEqualTo(6);
    }

    @Test
    void aCrowdFillsBoundedMemoryAndFreesNoKey() {
        admitted("north", Role.CHECKOUT, "a");
        IntStream.range(0, RateLimits.MAX_VISITORS + 1_000)
                .forEach(visitor -> limits.count(new Grant("north", Role.PUBLIC), () -> "v" + visitor));

        assertThat(limits.visitorsRemembered()).isEqualTo(RateLimits.MAX_VISITORS);
        assertThat(admitted("north", Role.CHECKOUT, "a")).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "192.0.2.1 | 0 | 127.0.0.1",
                "192.0.2.1, 192.0.2.2 | 1 | 192.0.2.2",
                "192.0.2.1, 192.0.2.2:4711, 192.0.2.3 | 2 | 192.0.2.2",
                "192.0.2.1 | 2 | 127.0.0.1",
                "unknown | 1 | 127.0.0.1",
                "[2001:db8::1]:4711 | 1 | 2001:db8::2"
            })
    void believesOnlyWhatTheTrustedProxiesWrote(String forwardedFor, int hops, String countedAs) {
        assertThat(ClientAddress.of("127.0.0.1", List.of(forwardedFor), hops))
                .isEqualTo(ClientAddress.of(countedAs, List.of(), 0))
                .isNotEqualTo(ClientAddress.of("192.0.2.1", List.of(), 0));
    }
}
