package com.rollquote.jobs.quotes;

import com.rollquote.model.request.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Which quotes to list. A null part lets all pass.
 *
 * @param before only quotes with a lower serial than this
 */
public record QuoteFilter(
        @Nullable Status status,
        @Nullable Kind kind,
        @Nullable String reference,
        @Nullable Long before,
        @Nullable String store) {

    /** A filter over all stores. */
    public QuoteFilter(
            @Nullable Status status, @Nullable Kind kind, @Nullable String reference, @Nullable Long before) {
        this(status, kind, reference, before, null);
    }

    public QuoteFilter inStore(@Nullable String store) {
        return new QuoteFilter(status, kind, reference, before, store);
    }
}
