package com.rollquote.jobs.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.rollquote.model.result.Objective;
import com.rollquote.model.result.Summary;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stored plan's objective at its moment in the search.
 *
 * @param value null for a sheet that nothing is known to fit
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record HistoryPoint(
        BigDecimal solveSeconds,
        @Nullable BigDecimal value,
        BigDecimal lowerBound,
        @Nullable Integer product) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private record StoredSummary(
            BigDecimal solveSeconds,
            Objective objective,
            @Nullable Integer product) {}

    /** As it is stored. */
    public static String jsonOf(Summary summary) {
        try {
            return JSON.writeValueAsString(of(summary.solveSeconds(), summary.objective(), summary.product()));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static HistoryPoint read(String json) {
        return read(json, HistoryPoint.class);
    }

    static HistoryPoint readSummary(String json) {
        StoredSummary summary = read(json, StoredSummary.class);
        return of(summary.solveSeconds(), summary.objective(), summary.product());
    }

    private static HistoryPoint of(BigDecimal solveSeconds, Objective objective, @Nullable Integer product) {
        return new HistoryPoint(solveSeconds, objective.value(), objective.lowerBound(), product);
    }

    private static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean repeats(HistoryPoint earlier) {
        return Objects.equals(product, earlier.product)
                && lowerBound.compareTo(earlier.lowerBound) == 0
                && Objects.compare(value, earlier.value, Comparator.nullsFirst(BigDecimal::compareTo)) == 0;
    }

    /** After a worker's death, the solver's clock goes on from the last renewal of the lease, which may be earlier. */
    HistoryPoint noSoonerThan(HistoryPoint earlier) {
        return new HistoryPoint(solveSeconds.max(earlier.solveSeconds), value, lowerBound, product);
    }
}
