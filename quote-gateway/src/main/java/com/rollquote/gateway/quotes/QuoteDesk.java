package com.rollquote.gateway.quotes;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.gateway.access.Caller;
import com.rollquote.gateway.load.Admission;
import com.rollquote.gateway.load.Backlog;
import com.rollquote.gateway.load.OverloadException;
import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.database.Outage;
import com.rollquote.jobs.history.History;
import com.rollquote.jobs.quotes.Intake;
import com.rollquote.jobs.quotes.Quote;
import com.rollquote.jobs.quotes.QuoteFilter;
import com.rollquote.jobs.quotes.QuoteWatch;
import com.rollquote.jobs.quotes.Quotes;
import com.rollquote.jobs.quotes.Status;
import com.rollquote.model.reading.RequestJson;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The store as the routes need it: blocking work goes to worker threads, and waiting holds no thread at all. */
@Startup
@Singleton
final class QuoteDesk {
    private final Database database;
    private final Intake intake;
    private final Quotes quotes;
    private final QuoteWatch watch;
    private final Admission admission;
    private final Backlog backlog;

    QuoteDesk(Database database, Intake intake, Quotes quotes, QuoteWatch watch, Admission admission, Backlog backlog) {
        this.database = database;
        this.admission = admission;
        this.backlog = backlog;
        this.intake = intake;
        this.quotes = quotes;
        this.watch = watch;
    }

    Uni<Quote> accept(Caller caller, byte[] body, @Nullable String idempotencyKey) {
        backlog.requireRoom();
        return admission.runOn(body, () -> {
            JsonNode json = RequestJson.parse(body);
            QuoteRequest request = RequestReader.read(json);
            caller.requireMaySolveFor(request.terms().timeLimit());
            backlog.requireRoomFor(request.kind());
            return intake.accept(caller.asker(), request, RequestJson.canonical(json), idempotencyKey);
        });
    }

    Uni<Quote> read(Caller caller, UUID id) {
        return admission.run(() -> readNow(caller, id));
    }

    Uni<String> request(Caller caller, UUID id) {
        return admission.run(
                () -> quotes.requestOf(readNow(caller, id).id()).orElseThrow(() -> Problem.noSuchQuote(id)));
    }

    Uni<History> history(Caller caller, UUID id) {
        return admission.run(
                () -> History.of(readNow(caller, id).id(), database).orElseThrow(() -> Problem.noSuchQuote(id)));
    }

    Uni<Quote> stop(Caller caller, UUID id) {
        return admission.run(() -> {
            intake.stop(readNow(caller, id).id());
            return stored(id);
        });
    }

    /** A quote that is under way is given as it is, so that the call can be repeated. */
    Uni<Quote> retry(Caller caller, UUID id) {
        return admission.run(() -> {
            if (readNow(caller, id).status().equals(Status.DONE.wireName())) {
                throw Problem.conflict("The quote " + id
                        + " is done. Only a failed quote can be retried; for another search, ask anew.");
            }
            intake.retry(id);
            return stored(id);
        });
    }

    Uni<QuotePage> list(Caller caller, ListQuery query) {
        QuoteFilter filter =
                query.filter().inStore(caller.storeToList(query.filter().store()));
        return admission.run(() -> QuotePage.of(quotes.newestFirst(filter, query.limit() + 1), query.limit()));
    }

    /** The quote once it is finished, or as it stands when patience runs out. */
    Uni<Quote> awaitFinish(Quote known, Duration patience) {
        if (known.isFinished() || patience.isZero()) {
            return Uni.createFrom().item(known);
        }
        Uni<?> end = watch.follow(known.id())
                .filter(progress -> progress.status().isFinished() && progress.revision() > known.revision())
                .toUni()
                .ifNoItem()
                .after(patience)
                .recoverWithItem(() -> null);
        // With no room to wait, the caller gets the quote as it stands.
        return admission
                .waitFor(end)
                .chain(() -> readAgain(known))
                .onFailure(OverloadException.class)
                .recoverWithItem(known);
    }

    /** The known quote and each later revision. A slow reader skips to the latest. */
    Multi<Quote> revisionsFrom(Quote known) {
        if (known.isFinished()) {
            return Multi.createFrom().item(known);
        }
        AtomicInteger sent = new AtomicInteger(known.revision());
        Multi<Quote> later = watch.follow(known.id())
                .filter(progress -> progress.revision() > sent.get())
                .onItem()
                .transformToUniAndConcatenate(progress -> readAgain(known))
                .filter(quote -> quote.revision() > sent.getAndAccumulate(quote.revision(), Math::max));
        return admission.stream(
                Multi.createBy().concatenating().streams(Multi.createFrom().item(known), later));
    }

    /** An outage must not hide from a caller that its quote was accepted. */
    private Uni<Quote> readAgain(Quote known) {
        return admission
                .runForWaiter(() -> stored(known.id()))
                .onFailure(Outage::explains)
                .recoverWithItem(known);
    }

    /** A quote that is not the caller's to see is missing, in the same words as one that never was. */
    Quote readNow(Caller caller, UUID id) {
        return quotes.withId(id).filter(caller::maySee).orElseThrow(() -> Problem.noSuchQuote(id));
    }

    private Quote stored(UUID id) {
        return quotes.withId(id).orElseThrow(() -> Problem.noSuchQuote(id));
    }
}
