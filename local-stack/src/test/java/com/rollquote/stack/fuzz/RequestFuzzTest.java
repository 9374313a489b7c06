package com.rollquote.stack.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.MalformedJsonException;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RequestFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1_000);

    @ParameterizedTest
    @MethodSource("com.rollquote.stack.fuzz.Mutants#examples")
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aChangedExampleIsAnalyzedOrRefusedWithAReason(Path example) throws IOException {
        Mutants mutants = new Mutants(example);
        int analyzed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String body = mutants.next();
            try {
                analyze(body);
                analyzed++;
            } catch (MalformedJsonException malformed) {
                assertThat(malformed).as(body).hasMessageStartingWith("The body is");
            } catch (RefusalException refusal) {
                assertThat(refusal.faults())
                        .as(body)
                        .allMatch(fault -> fault.pointer().matches("(?s)(/.*)?")
                                && fault.detail().endsWith("."));
            } catch (RuntimeException e) {
                throw new AssertionError(body, e);
            }
        }
        assertThat(analyzed).as("the requests that were accepted").isBetween(ROUNDS / 50, ROUNDS * 9 / 10);
    }

    /** As the gateway and then the analyzer do. */
    private static void analyze(String body) {
        JsonNode json = RequestJson.parse(body.getBytes(StandardCharsets.UTF_8));
        RequestReader.read(json);
        QuoteRequest stored = assertDoesNotThrow(() -> RequestReader.read(RequestJson.canonical(json)), body);
        StoredJson.write(TradeRules.demandOf(stored));
    }
}
