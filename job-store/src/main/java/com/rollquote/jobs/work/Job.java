package com.rollquote.jobs.work;

import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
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
        boolean stopRequested) {
    static final int MAX_TRIES = 3;
    static final String COLUMNS = "id, tries, fence, request, demand, solution, solver_millis, stop_requested";

    static Job read(ResultSet row) throws SQLException {
        return new Job(
                row.getObject("id", UUID.class),
                row.getInt("tries"),
                row.getLong("fence"),
                row.getString("request"),
                row.getString("demand"),
                row.getString("solution"),
                Duration.ofMillis(row.getLong("solver_millis")),
                row.getBoolean("stop_requested"));
    }

    boolean isLastTry() {
        return tryNumber == MAX_TRIES;
    }

    boolean isOutOfTries() {
        return tryNumber > MAX_TRIES;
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
