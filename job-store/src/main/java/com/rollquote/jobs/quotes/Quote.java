package com.rollquote.jobs.quotes;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A stored quote at one revision.
 *
 * @param serial rises with each quote taken in
 * @param errorJson why the quote failed
 * @param resultJson the best result so far; in a list, without its plan
 * @param store whose quote it is; empty if it was asked for without a key
 */
public record Quote(
        UUID id,
        long serial,
        int revision,
        String kind,
        String unit,
        @Nullable String reference,
        String status,
        Instant createdAt,
        @Nullable Instant finishedAt,
        String shareToken,
        @Nullable String errorJson,
        @Nullable String resultJson,
        String store) {

    /** A quote of no store. */
    public Quote(
            UUID id,
            long serial,
            int revision,
            String kind,
            String unit,
            @Nullable String reference,
            String status,
            Instant createdAt,
            @Nullable Instant finishedAt,
            String shareToken,
            @Nullable String errorJson,
            @Nullable String resultJson) {
        this(
                id,
                serial,
                revision,
                kind,
                unit,
                reference,
                status,
                createdAt,
                finishedAt,
                shareToken,
                errorJson,
                resultJson,
                Asker.KEYLESS.store());
    }

    public boolean isFinished() {
        return Status.of(status).isFinished();
    }
}
