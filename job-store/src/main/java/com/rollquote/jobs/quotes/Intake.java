package com.rollquote.jobs.quotes;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.outbox.Publisher;
import com.rollquote.jobs.telemetry.Milestone;
import com.rollquote.jobs.telemetry.Traces;
import com.rollquote.model.request.QuoteRequest;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes in what callers ask for: a new quote, an end to its search, or another go at a failed one. */
@Singleton
public final class Intake {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 24;

    private static final String INSERT = """
            with stored as (
                insert into quote (id, kind, unit, reference, share_token, idempotency_key, request, topic, store, role,
                    trace_parent)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict do nothing
                returning *),
            announced as (insert into outbox (quote_id, topic) select id, topic from stored)
            select id, serial, revision, kind, unit, reference, status,
                created_at, finished_at, share_token, error, result, store
            from stored""";

    private static final String FIND_EARLIER = """
            select id, serial, revision, kind, unit, reference, status,
                created_at, finished_at, share_token, error, case when has_plan or status = 'done' then result end as result,
                store
            from quote where idempotency_key = ? and store = ? and role = ? and request = ?""";

    /** A quote with a plan ends here and now, whatever has become of its worker. Any other ends with its first plan. */
    private static final String STOP = """
            update quote set
                stop_requested = true,
                status = case status when 'solving' then 'done' else status end,
                finished_at = case status when 'solving' then now() end,
                revision = revision + (status = 'solving')::int
            where id = ? and finished_at is null
            returning %s""".formatted(Milestone.COLUMNS);

    /**
     * A quote with a stored plan waits for a slot and goes on from that plan, under a new fence. Any other gets a new
     * message for the step at which it failed.
     */
    private static final String RETRY = """
            with retried as (
                update quote set
                    status = case when result is null then 'queued' else 'solving' end,
                    fence = fence + (result is not null)::int,
                    error = null, finished_at = null, leased_until = null, tries = 0, revision = revision + 1
                where id = ? and status = 'failed'
                returning id, topic, status),
            announced as (
                insert into outbox (quote_id, topic) select id, topic from retried where status = 'queued'
                on conflict do nothing)
            select topic, status, case status when 'solving' then pg_notify('job_waiting', topic) end from retried""";

    private final Database database;
    private final Publisher publisher;

    public Intake(Database database, Publisher publisher) {
        this.database = database;
        this.publisher = publisher;
    }

    /** Accepts a request from a caller without a key. */
    public Quote accept(QuoteRequest request, String canonicalJson, @Nullable String idempotencyKey) {
        return accept(Asker.KEYLESS, request, canonicalJson, idempotencyKey);
    }

    /**
     * Stores a quote and its outbox row in one transaction, or finds the quote that the asker's key already stands for.
     *
     * @throws KeyReusedException if the key stands for another request
     */
    public Quote accept(Asker asker, QuoteRequest request, String canonicalJson, @Nullable String idempotencyKey) {
        JobMessage message = JobMessage.forAnalyzer(UUID.randomUUID());
        Optional<Quote> stored = database.row(
                INSERT,
                QuoteColumns::read,
                message.quoteId(),
                request.kind().wireName(),
                request.terms().unit().wireName(),
                request.terms().reference(),
                newShareToken(),
                idempotencyKey,
                canonicalJson,
                message.topic(),
                asker.store(),
                asker.role(),
                Traces.traceParentOf(Traces.current()));
        if (stored.isPresent()) {
            Milestone.reportAccepted(message.quoteId(), request.kind());
            publisher.publish(message);
            return stored.get();
        }
        return database.row(
                        FIND_EARLIER, QuoteColumns::read, idempotencyKey, asker.store(), asker.role(), canonicalJson)
                .orElseThrow(KeyReusedException::new);
    }

    /** Ends the search as soon as there is a plan. Does nothing to a finished or unknown quote. */
    public void stop(UUID quoteId) {
        database.row(STOP, Milestone::read, quoteId).ifPresent(Milestone::reportIfFinished);
    }

    /** Gives a failed quote fresh tries. Returns false, and does nothing, for any other. */
    public boolean retry(UUID quoteId) {
        record Retried(String topic, Status status) {}
        Optional<Retried> retried = database.row(
                RETRY, row -> new Retried(row.getString("topic"), Status.of(row.getString("status"))), quoteId);
        retried.filter(job -> job.status() == Status.QUEUED)
                .ifPresent(job -> publisher.publish(new JobMessage(job.topic(), quoteId)));
        return retried.isPresent();
    }

    private static String newShareToken() {
        byte[] token = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(token);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(token);
    }
}
