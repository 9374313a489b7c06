package com.rollquote.benchmarks.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
    @ParameterizedTest
    @CsvSource({"0, 10", "20, 10", "21, 20", "50, 30", "95, 50", "100, 50"})
    void percentileIsByNearestRank(int percent, double expected) {
        assertThat(new Samples(List.of(50.0, 10.0, 40.0, 20.0, 30.0)).percentile(percent))
                .isEqualTo(expected);
    }
}
