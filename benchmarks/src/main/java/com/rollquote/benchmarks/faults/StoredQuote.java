package com.rollquote.benchmarks.faults;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A quote's row, and every committed write to it, in order. */
record StoredQuote(UUID id, String key, String request, List<Write> writes) {

    /**
     * The row after one write.
     *
     * @param writer the service and its port
     * @param digest of all that a caller can see
     * @param newPlan null if the write left the plan alone
     * @param result null until the quote is finished
     */
    record Write(
            String writer,
            long fence,
            String status,
            String digest,
            @Nullable String newPlan,
            @Nullable String result) {

        boolean isFinished() {
            return status.equals("done") || status.equals("failed");
        }
    }
}
