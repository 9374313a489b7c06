package com.rollquote.jobs.work;

import com.rollquote.jobs.ops.DeadLetters;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.outbox.KafkaPublisher;
import com.rollquote.jobs.telemetry.QuoteTrail;
import com.rollquote.jobs.telemetry.Traces;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** What a service's Kafka handler calls. When {@link #handle} returns, the record may be acknowledged. */
public final class JobHandler {
    private final Consumer<JobMessage> delivery;
    private final KafkaPublisher publisher;
    private final DeadLetters deadLetters;

    JobHandler(Consumer<JobMessage> delivery, KafkaPublisher publisher, DeadLetters deadLetters) {
        this.delivery = delivery;
        this.publisher = publisher;
        this.deadLetters = deadLetters;
    }

    public void handle(ConsumerRecord<byte[], byte[]> incoming) {
        JobMessage message;
        try {
            message = JobMessage.read(incoming.topic(), incoming.value());
        } catch (IllegalArgumentException unreadable) {
            publisher.deadLetter(incoming, String.valueOf(unreadable.getMessage()));
            deadLetters.count(incoming.topic());
            return;
        }
        QuoteTrail.resume(message.quoteId(), traceParentOf(incoming)).run(() -> delivery.accept(message));
    }

    private static @Nullable String traceParentOf(ConsumerRecord<byte[], byte[]> incoming) {
        Header header = incoming.headers().lastHeader(Traces.HEADER);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }
}
