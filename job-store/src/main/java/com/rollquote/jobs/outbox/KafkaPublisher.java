package com.rollquote.jobs.outbox;

import com.rollquote.jobs.telemetry.QuoteTrail;
import com.rollquote.jobs.telemetry.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sends from a thread of its own, because a Kafka producer blocks its caller while the broker is away. */
@Singleton
public final class KafkaPublisher implements Publisher, AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KafkaPublisher.class);
    private static final String DEAD_LETTERS = "dead-letters";
    private static final int BACKLOG = 1024;

    /** Time-outs are short, since the outbox does the retrying. */
    private static final Map<String, Object> DEFAULTS = Map.of(
            ProducerConfig.ACKS_CONFIG, "all",
            ProducerConfig.LINGER_MS_CONFIG, 0,
            ProducerConfig.MAX_BLOCK_MS_CONFIG, 2000,
            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 3000,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 5000);

    private final Map<String, Object> settings = new HashMap<>(DEFAULTS);
    private final ExecutorService sender = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(BACKLOG), work -> new Thread(work, "publisher"));
    private final AtomicBoolean failing = new AtomicBoolean();
    private volatile @Nullable Producer<byte[], byte[]> producer;

    KafkaPublisher(@Identifier("default-kafka-broker") Map<String, Object> broker) {
        settings.putAll(broker);
    }

    /** Connects in the background, so that the first quote does not wait for it. */
    public void start() {
        sender.execute(() -> {
            try {
                producer();
            } catch (RuntimeException e) {
                report(e);
            }
        });
    }

    @Override
    public CompletableFuture<Boolean> offer(JobMessage message) {
        ProducerRecord<byte[], byte[]> outgoing = new ProducerRecord<>(message.topic(), message.key(), message.value());
        QuoteTrail trail = QuoteTrail.current(message.quoteId());
        Span span = trail.startSpan("send " + message.topic(), SpanKind.PRODUCER);
        String traceParent = Traces.traceParentOf(trail.trace().with(span));
        if (traceParent != null) {
            outgoing.headers().add(Traces.HEADER, traceParent.getBytes(StandardCharsets.UTF_8));
        }
        return send(outgoing).thenApply(taken -> {
            if (!taken) {
                Traces.markFailed(span, "not-taken");
            }
            span.end();
            return taken;
        });
    }

    /** Whether Kafka did not take the latest message. */
    public boolean isFailing() {
        return failing.get();
    }

    /** Copies a record to the dead-letter topic, with where it stood and why it could not be read. */
    public void deadLetter(ConsumerRecord<byte[], byte[]> unreadable, String reason) {
        String origin = unreadable.topic() + "/" + unreadable.partition() + "/" + unreadable.offset();
        ProducerRecord<byte[], byte[]> letter =
                new ProducerRecord<>(DEAD_LETTERS, unreadable.key(), unreadable.value());
        letter.headers()
                .add("dead-letter-origin", origin.getBytes(StandardCharsets.UTF_8))
                .add("dead-letter-reason", reason.getBytes(StandardCharsets.UTF_8));
        boolean copied = send(letter).join();
        LOG.warnf("Skipped record %s, %s to %s. %s", origin, copied ? "copied" : "not copied", DEAD_LETTERS, reason);
    }

    private CompletableFuture<Boolean> send(ProducerRecord<byte[], byte[]> outgoing) {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        try {
            sender.execute(() -> {
                try {
                    var unused = producer().send(outgoing, (position, failure) -> taken.complete(report(failure)));
                } catch (RuntimeException e) {
                    taken.complete(report(e));
                }
            });
        } catch (RejectedExecutionException e) {
            taken.complete(false);
        }
        return taken;
    }

    /** Made on demand, because making it fails for as long as the broker's name does not resolve. */
    private Producer<byte[], byte[]> producer() {
        Producer<byte[], byte[]> made = producer;
        if (made == null) {
            made = new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
            producer = made;
        }
        return made;
    }

    /** Logs the first of a run of failures, and returns whether all went well. */
    private boolean report(@Nullable Exception failure) {
        boolean wasFailing = failing.getAndSet(failure != null);
        if (failure != null && !wasFailing) {
            LOG.warnf("Kafka takes no messages, so they wait in the outbox: %s", failure.toString());
        }
        return failure == null;
    }

    @Override
    public void close() {
        sender.shutdown();
        Producer<byte[], byte[]> made = producer;
        if (made != null) {
            made.close(Duration.ofMillis(500));
        }
    }
}
