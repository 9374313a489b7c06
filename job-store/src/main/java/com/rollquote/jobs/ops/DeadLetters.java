package com.rollquote.jobs.ops;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.database.DatabaseException;
import com.rollquote.jobs.outbox.JobMessage;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Metrics;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Counts the messages that could not be read: this process's as a metric, and everyone's in PostgreSQL. */
@Singleton
public final class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);
    private static final String ADD = """
            insert into dead_letter_count as counted (topic, letters) select ?, 1 where %s
            on conflict (topic) do update set letters = counted.letters + 1""".formatted(Database.WITHOUT_FLUSH);
    private static final String TOTAL = "select coalesce(sum(letters), 0) from dead_letter_count";

    private final Database database;

    DeadLetters(Database database) {
        this.database = database;
        JobMessage.topics().forEach(DeadLetters::counter);
    }

    public void count(String topic) {
        counter(topic).increment();
        try {
            database.change(ADD, topic);
        } catch (DatabaseException e) {
            LOG.warnf("A dead letter of %s is missing from the stored count: %s", topic, e.getMessage());
        }
    }

    /** Since the database was made. */
    public long total() {
        return database.rows(TOTAL, row -> row.getLong(1)).get(0);
    }

    private static Counter counter(String topic) {
        return Counter.builder("rollquote.dead.letters")
                .description("Messages that could not be read")
                .tag("topic", topic)
                .register(Metrics.globalRegistry);
    }
}
