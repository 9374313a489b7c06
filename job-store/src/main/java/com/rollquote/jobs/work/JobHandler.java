package com.rollquote.jobs.work;

import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.outbox.KafkaPublisher;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** What a service's Kafka handler calls. When {@link #handle} returns, the record may be acknowledged. */
public final class JobHandler {
    private final Consumer<JobMessage> delivery;
    private final KafkaPublisher publisher;

    JobHandler(Consumer<JobMessage> delivery, KafkaPublisher publisher) {
        this.delivery = delivery;
        this.publisher = publisher;
    }

    public void handle(ConsumerRecord<byte[], byte[]> incoming) {
        JobMessage message;
        try {
            message = JobMessage.read(incoming.topic(), incoming.value());
        } catch (IllegalArgumentException unreadable) {
            publisher.deadLetter(incoming, String.valueOf(unreadable.getMessage()));
            return;
        }
        delivery.accept(message);
    }
}
