package com.rollquote.jobs.quotes;

import java.util.Locale;

/** Where a quote stands. It only moves down this list, unless it has failed and is retried. */
public enum Status {
    /** There is no plan yet. */
    QUEUED,
    /** There is a plan, and the search for a better one goes on. */
    SOLVING,
    DONE,
    FAILED;

    static Status of(String wireName) {
        return valueOf(wireName.toUpperCase(Locale.ROOT));
    }

    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isFinished() {
        return this == DONE || this == FAILED;
    }
}
