package com.rollquote.benchmarks.cutstock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.benchmarks.cases.Case;
import com.rollquote.model.check.InvalidPlanException;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
    /** With the kerf, two rolls of 4 + 3 + 3 hold it; first fit puts the two longest together and needs a third. */
    private static final QuoteRequest REQUEST = RequestReader.read("""
            {"kind": "strips", "unit": "m", "products": [{"rollLength": 10.2, "kerf": 0.1}],
             "strips": [{"length": 3, "quantity": 4}, {"length": 4, "quantity": 2}]}""");

    private static final CutList LIST = CutList.of(REQUEST).orElseThrow();

    @Test
    void firstFitTakesTheLongestStripsFirst() {
        assertThat(FirstFitDecreasing.rolls(LIST)).isEqualTo(3);
    }

    @Test
    void arcFlowProvesTheOptimum() {
        Attempt attempt = ArcFlow.solve(LIST, Duration.ofMinutes(1));

        assertThat(attempt.rolls()).hasValue(2);
        assertThat(attempt.isProven()).isTrue();
    }

    @Test
    void aBaselinesPlanIsChecked() {
        List<CutList.Pattern> tooLong = List.of(new CutList.Pattern(List.of(0, 0, 1, 1, 1, 1), 1));

        assertThatThrownBy(() -> LIST.checkedRolls(tooLong)).isInstanceOf(InvalidPlanException.class);
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true", "3, false"})
    void anAnswerThatContradictsTheKnownOptimumFailsTheRun(long optimum, boolean passes) {
        Comparison comparison = new Comparison(new PrintStream(new ByteArrayOutputStream()));
        Attempt solver = Attempt.bySolver(REQUEST, Duration.ofMinutes(1), 1);

        comparison.add(new Comparison.Row(
                new Case("two rolls", REQUEST, Optional.of(BigDecimal.valueOf(optimum)), true),
                solver,
                Optional.empty(),
                Optional.empty()));

        assertThat(comparison.summarise()).isEqualTo(passes);
    }
}
