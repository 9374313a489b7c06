package com.rollquote.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.gateway.problems.Problem;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wait=5                        | 5000
            respond-async, WAIT = "10"    | 10000
            wait=0.5; note, wait=9        | 500
            wait=99999999999999999999     | 30000
            wait=-1                       | 0
            wait=soon                     | 0
            await=5                       | 0
            """)
    void readsHowLongToWait(String header, long millis) {
        assertThat(WaitPreference.of(List.of(header))).isEqualTo(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "3"        | true
            W/"3"      | true
            "1", "3"   | true
            *          | true
            "33"       | false
            3          | false
            """)
    void comparesEntityTags(String header, boolean matches) {
        assertThat(new EntityTag(3).isAmong(List.of(header))).isEqualTo(matches);
    }

    @Test
    void takesOnePrintableIdempotencyKeyOrNone() {
        assertThat(IdempotencyKey.of(List.of())).isNull();
        assertThat(IdempotencyKey.of(List.of("order 17"))).isEqualTo("order 17");
        for (List<String> bad : List.of(List.of(""), List.of("a\0"), List.of("k".repeat(256)), List.of("a", "b"))) {
            assertThatThrownBy(() -> IdempotencyKey.of(bad)).isInstanceOf(Problem.class);
        }
    }
}
