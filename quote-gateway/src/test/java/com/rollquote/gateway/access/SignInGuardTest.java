package com.rollquote.gateway.access;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.gateway.problems.Problem;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignInGuardTest {
    private final AtomicLong now = new AtomicLong();
    private final SignInGuard guard = new SignInGuard(now::get);

    private void tryKeys(int count, boolean right) {
        IntStream.range(0, count).forEach(each -> guard.count("here", right));
    }

    @Test
    void onlyWrongKeysUseUpTriesAndTheyComeBack() {
        tryKeys(100, true);
        tryKeys(SignInGuard.WRONG_KEYS_PER_MINUTE, false);

        assertThatThrownBy(() -> tryKeys(1, false)).isInstanceOf(Problem.class);
        assertThatThrownBy(() -> tryKeys(1, true)).isInstanceOf(Problem.class);
        assertThatCode(() -> guard.count("elsewhere", false)).doesNotThrowAnyException();

        now.addAndGet(Duration.ofSeconds(6).toNanos());
        assertThatCode(() -> tryKeys(2, true)).doesNotThrowAnyException();
    }
}
