package com.rollquote.benchmarks.packing;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.benchmarks.cases.Case;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.packing.problem.Run;
import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackingBaselineTest {
    private static final QuoteRequest ROOM_AND_STAIR = RequestReader.read("""
            {"kind": "pieces", "unit": "cm", "products": [{"rollWidth": 400}], "pieces": [{"length": 200, "width": 300}],
             "stairs": [{"width": 100, "stepLength": 45, "steps": 9, "minStepsPerPiece": 2}]}""");

    @ParameterizedTest
    @CsvSource({"6, 6, 2", "12, 12, 3", "15, 15, 3", "18, 7, 6"})
    void countsTheDominatingPartitions(int steps, int maxParts, int partitions) {
        assertThat(Partitions.of(new Run(1, 1, steps, 2, maxParts))).hasSize(partitions);
    }

    @ParameterizedTest
    @CsvSource({"290, true", "289, false", "291, false"})
    void bothMethodsAgreeAndAWrongOptimumFailsTheRun(int claimed, boolean passes) {
        Case one = new Case("room and stair", ROOM_AND_STAIR, Optional.of(BigDecimal.valueOf(claimed)), true);
        List<Attempt> attempts = List.of(
                Attempt.bySolver(one, Duration.ofMinutes(1), 1, 1), Attempt.byBaseline(one, Duration.ofMinutes(1), 2));
        Table table = new Table(
                new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8),
                List.of("Solver", "CP-SAT"));
        table.add(one, attempts);

        assertThat(attempts).allMatch(Attempt::isProven);
        assertThat(table.summarise()).isEqualTo(passes);
    }
}
