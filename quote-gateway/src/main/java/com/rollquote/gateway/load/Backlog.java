package com.rollquote.gateway.load;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.outbox.KafkaPublisher;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.request.Kind;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Turns new quotes away while too many unfinished ones stand before them. A full queue holds up no other's kinds. */
@Singleton
public final class Backlog {
    private static final Duration INTERVAL = Duration.ofMillis(500);

    /** With Kafka away the queue is long through nobody's haste, and a checkout would rather have its quote late. */
    private static final int TIMES_MORE_WITHOUT_KAFKA = 50;

    private static final String COUNT =
            "select topic, count(*) from quote where status in ('queued', 'solving') group by topic";

    private final long most;
    private final KafkaPublisher publisher;
    private final Chore counting;
    private volatile Map<String, Long> unfinished = Map.of();

    Backlog(
            Database database,
            KafkaPublisher publisher,
            @ConfigProperty(name = "rollquote.max-backlog", defaultValue = "2000") long most) {
        this.most = most;
        this.publisher = publisher;
        counting = new Chore(
                "backlog",
                INTERVAL,
                () -> unfinished = database.rows(COUNT, row -> Map.entry(row.getString(1), row.getLong(2))).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        counting.start();
    }

    /** Before the body is read, when all that is known is that the analyzer comes first. */
    public void requireRoom() {
        requireRoomBehind(0);
    }

    public void requireRoomFor(Kind kind) {
        Worker worker = switch (kind) {
            case WALLPAPER, STRIPS -> Worker.CUTSTOCK;
            case PIECES, WRAPPING, FLOORING, COVERING -> Worker.PACKING;
        };
        requireRoomBehind(unfinished.getOrDefault(JobMessage.topicOf(worker), 0L));
    }

    private void requireRoomBehind(long atWorker) {
        long before = atWorker + unfinished.getOrDefault(JobMessage.ANALYZER_TOPIC, 0L);
        if (before >= (publisher.isFailing() ? TIMES_MORE_WITHOUT_KAFKA * most : most)) {
            throw new OverloadException(before + " quotes are waiting for a worker, which is as many as are taken.");
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        counting.close();
    }
}
