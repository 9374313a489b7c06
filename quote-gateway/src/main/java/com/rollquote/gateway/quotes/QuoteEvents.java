package com.rollquote.gateway.quotes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.jobs.quotes.Quote;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A quote's revisions as server-sent events. */
@Singleton
final class QuoteEvents {
    /** Proxies close a connection that stays silent, as it may through a long search. */
    private static final Duration KEEP_ALIVE_INTERVAL = Duration.ofSeconds(15);

    private final Sse sse;
    private final ObjectMapper json;

    QuoteEvents(Sse sse, ObjectMapper json) {
        this.sse = sse;
        this.json = json;
    }

    /** A {@code quote} event for each revision; after the finished one, {@code end}, which closes the stream. */
    Multi<OutboundSseEvent> of(Multi<Quote> revisions) {
        Multi<Optional<OutboundSseEvent>> news = revisions
                .onItem()
                .transformToMultiAndConcatenate(this::eventsOf)
                .onCompletion()
                .continueWith(List.of(Optional.<OutboundSseEvent>empty()));
        Multi<Optional<OutboundSseEvent>> keepAlives = Multi.createFrom()
                .ticks()
                .startingAfter(KEEP_ALIVE_INTERVAL)
                .every(KEEP_ALIVE_INTERVAL)
                .onOverflow()
                .drop()
                .map(tick ->
                        Optional.of(sse.newEventBuilder().comment("waiting").build()));
        return Multi.createBy()
                .merging()
                .withRequests(1)
                .streams(List.of(news, keepAlives))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow);
    }

    /** An empty item marks the close of the stream. */
    private Multi<Optional<OutboundSseEvent>> eventsOf(Quote quote) {
        Optional<OutboundSseEvent> revision = Optional.of(event("quote", quote));
        return Multi.createFrom()
                .iterable(
                        quote.isFinished()
                                ? List.of(revision, Optional.of(event("end", quote)), Optional.empty())
                                : List.of(revision));
    }

    private OutboundSseEvent event(String name, Quote quote) {
        return sse.newEventBuilder()
                .name(name)
                .id(Integer.toString(quote.revision()))
                .data(jsonOf(quote))
                .build();
    }

    private String jsonOf(Quote quote) {
        try {
            return json.writeValueAsString(QuoteView.of(quote));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
