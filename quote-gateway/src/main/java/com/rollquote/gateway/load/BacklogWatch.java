package com.rollquote.gateway.load;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.ops.Backlog;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the backlog in the background, so that neither a new quote nor a scrape waits for PostgreSQL to count it. */
@Singleton
public final class BacklogWatch {
    private static final Duration INTERVAL = Duration.ofMillis(500);
    private static final Duration SHELF_LIFE = Duration.ofSeconds(10);

    private record Reading(Backlog backlog, long takenAtNanos) {}

    private final Chore reading;
    private volatile @Nullable Reading latest;

    BacklogWatch(Database database) {
        reading = new Chore("backlog", INTERVAL, () -> latest = new Reading(Backlog.read(database), System.nanoTime()));
    }

    void start(@Observes StartupEvent startup) {
        reading.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        reading.close();
    }

    /** Empty if the last reading is too old to pass for the present. */
    public Optional<Backlog> fresh() {
        return Optional.ofNullable(latest)
                .filter(last -> System.nanoTime() - last.takenAtNanos() < SHELF_LIFE.toNanos())
                .map(Reading::backlog);
    }

    /** By the last reading, however old: a database too busy to count is no reason to take more. */
    long unfinishedOn(String topic) {
        return Optional.ofNullable(latest)
                .map(last -> last.backlog().queue(topic))
                .map(queue -> queue.queued() + queue.solving() + queue.waitingForSlot())
                .orElse(0L);
    }
}
