package com.rollquote.gateway.quotes;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.rollquote.jobs.quotes.Quote;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A quote as the API gives it. The stored JSON is passed on unparsed. */
record QuoteView(
        UUID id,
        String kind,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String store,
        @Nullable String reference,
        String unit,
        String status,
        Instant createdAt,
        @Nullable Instant finishedAt,
        @JsonRawValue @Nullable String error,
        String shareToken,
        @JsonRawValue @Nullable String result) {

    static QuoteView of(Quote quote) {
        return new QuoteView(
                quote.id(),
                quote.kind(),
                quote.store(),
                quote.reference(),
                quote.unit(),
                quote.status(),
                quote.createdAt(),
                quote.finishedAt(),
                quote.errorJson(),
                quote.shareToken(),
                quote.resultJson());
    }
}
