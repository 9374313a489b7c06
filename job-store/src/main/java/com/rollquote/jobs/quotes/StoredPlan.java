package com.rollquote.jobs.quotes;

import org.jspecify.annotations.Nullable;

/**
 * A quote at one revision, with what its plan is drawn from.
 *
 * @param quote without its result
 * @param texts null if it has no plan, or if they are larger than the reader would take
 */
public record StoredPlan(
        Quote quote, boolean hasPlan, @Nullable Texts texts) {
    /** The request and the solution, as they are stored. */
    public record Texts(String request, String solution) {}
}
