package com.rollquote.jobs.outbox;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.telemetry.QuoteTrail;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Resends the messages whose step is overdue: what a crash, an outage or a forgetful broker left behind. */
public final class OutboxSweep implements Runnable {
    private static final int BATCH = 200;

    /** Moving the due time keeps other sweeps off these rows with no lock held while Kafka is asked. */
    private static final String CLAIM = """
            update outbox set due_at = now() + interval '3 seconds'
            where quote_id = any (array(
                select quote_id from outbox where due_at <= now() order by due_at limit ? for update skip locked))
            returning topic, quote_id, (select trace_parent from quote where id = quote_id)""";

    /** A message that the broker has taken most likely stands in a queue, so it is resent ever more rarely. */
    private static final String BACK_OFF = """
            update outbox
            set due_at = now() + interval '15 seconds' * power(2, least(resends, 6)), resends = resends + 1
            where (quote_id, topic) in (select * from unnest(?::uuid[], ?::text[]))""";

    private record Overdue(JobMessage message, @Nullable String traceParent) {
        static Overdue read(ResultSet row) throws SQLException {
            return new Overdue(new JobMessage(row.getString(1), row.getObject(2, UUID.class)), row.getString(3));
        }
    }

    private final Database database;
    private final Publisher publisher;

    public OutboxSweep(Database database, Publisher publisher) {
        this.database = database;
        this.publisher = publisher;
    }

    @Override
    public void run() {
        int resent;
        do {
            resent = resendBatch();
        } while (resent == BATCH);
    }

    private int resendBatch() {
        Map<JobMessage, CompletableFuture<Boolean>> offers = new LinkedHashMap<>();
        for (Overdue overdue : database.rows(CLAIM, Overdue::read, BATCH)) {
            JobMessage message = overdue.message();
            QuoteTrail.resume(message.quoteId(), overdue.traceParent())
                    .run(() -> offers.put(message, publisher.offer(message)));
        }
        List<JobMessage> taken = offers.entrySet().stream()
                .filter(offer -> offer.getValue().join())
                .map(Map.Entry::getKey)
                .toList();
        if (!taken.isEmpty()) {
            database.change(
                    BACK_OFF,
                    taken.stream().map(JobMessage::quoteId).toArray(UUID[]::new),
                    taken.stream().map(JobMessage::topic).toArray(String[]::new));
        }
        return taken.size();
    }
}
