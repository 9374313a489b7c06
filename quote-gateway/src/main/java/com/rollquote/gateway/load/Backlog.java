package com.rollquote.gateway.load;

import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.outbox.KafkaPublisher;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.request.Kind;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Turns new quotes away while too many unfinished ones stand before them. A worker's full queue holds up its own kinds,
 * and the analyzer's holds up all.
 */
@Singleton
public final class Backlog {
    /** With Kafka away the queue is long through nobody's haste, and a checkout would rather have its quote late. */
    private static final int TIMES_MORE_WITHOUT_KAFKA = 50;

    private final long most;
    private final KafkaPublisher publisher;
    private final BacklogWatch watch;

    Backlog(
            BacklogWatch watch,
            KafkaPublisher publisher,
            @ConfigProperty(name = "rollquote.max-backlog", defaultValue = "2000") long most) {
        this.most = most;
        this.publisher = publisher;
        this.watch = watch;
    }

    /** Before the body is parsed, when all that is known is that the analyzer comes first. */
    public void requireRoom() {
        requireRoomBehind(0);
    }

    public void requireRoomFor(Kind kind) {
        requireRoomBehind(watch.unfinishedOn(JobMessage.topicOf(Worker.of(kind))));
    }

    private void requireRoomBehind(long atWorker) {
        long before = atWorker + watch.unfinishedOn(JobMessage.ANALYZER_TOPIC);
        if (before >= (publisher.isFailing() ? TIMES_MORE_WITHOUT_KAFKA * most : most)) {
            throw new OverloadException(before + " quotes are waiting for a worker, which is as many as are taken.");
        }
    }
}
