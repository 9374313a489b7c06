package com.rollquote.jobs.work;

import com.rollquote.jobs.telemetry.QuoteTrail;
import com.rollquote.jobs.telemetry.Traces;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import io.opentelemetry.api.trace.Span;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One try at a step of an unfinished quote, with what was stored when it began.
 *
 * @param tryNumber counts from 1; earlier tries failed or died with their process
 * @param fence rises with each lease; a write under an older one is refused
 */
record Job(
        UUID quoteId,
        int tryNumber,
        long fence,
        String requestJson,
        @Nullable String demandJson,
        @Nullable String solutionJson,
        Duration solverTime,
        boolean stopRequested,
        @Nullable String traceParent) {
    static final int MAX_TRIES = 3;
    static final String COLUMNS =
            "id, tries, fence, request, demand, solution, solver_millis, stop_requested, trace_parent";

    private static final Logger LOG = Logger.getLogger(Job.class);

    static Job read(ResultSet row) throws SQLException {
        return new Job(
                row.getObject("id", UUID.class),
                row.getInt("tries"),
                row.getLong("fence"),
                row.getString("request"),
                row.getString("demand"),
                row.getString("solution"),
                Duration.ofMillis(row.getLong("solver_millis")),
                row.getBoolean("stop_requested"),
                row.getString("trace_parent"));
    }

    boolean isRetry() {
        return tryNumber > 1;
    }

    boolean isLastTry() {
        return tryNumber == MAX_TRIES;
    }

    boolean isOutOfTries() {
        return tryNumber > MAX_TRIES;
    }

    /** Goes on from the span in hand. In a slot, or after a message with no trace, from the request that asked. */
    QuoteTrail trail() {
        return new QuoteTrail(quoteId, Traces.currentOr(traceParent));
    }

    /** Logs why the try failed, and marks its span. */
    void reportFailure(Throwable cause) {
        Traces.markFailed(Span.current(), cause.getClass().getName());
        LOG.errorf(cause, "Try %d of quote %s failed", tryNumber, quoteId);
    }

    QuoteRequest request() {
        return RequestReader.read(requestJson);
    }

    /** The first seed is the same for all, so equal requests get equal plans. Each later turn searches afresh. */
    Assignment assignment() {
        Demand demand = StoredJson.read(Objects.requireNonNull(demandJson, "demand"), Demand.class);
        Solution start = solutionJson == null ? null : StoredJson.read(solutionJson, Solution.class);
        return new Assignment(request(), demand, start, fence);
    }
}
