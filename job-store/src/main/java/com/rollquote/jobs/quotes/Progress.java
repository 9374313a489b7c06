package com.rollquote.jobs.quotes;

import java.util.UUID;

/** How far a quote has come, without its contents. */
public record Progress(UUID quoteId, int revision, Status status) {
    /** The channel on which the schema announces each new revision. */
    public static final String CHANNEL = "quote_changed";

    /** Reads a notification's payload. */
    public static Progress read(String payload) {
        String[] parts = payload.split(" ", -1);
        return new Progress(UUID.fromString(parts[0]), Integer.parseInt(parts[1]), Status.of(parts[2]));
    }
}
