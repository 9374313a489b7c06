package com.rollquote.jobs.service;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Knows whether this service's consumer is in its group. A member may hold no partition, if others hold them all. */
@Singleton
@Identifier("group-membership")
final class GroupMembership implements KafkaConsumerRebalanceListener {
    /** @param lastHeartbeat in seconds before now, and negative before the first */
    private record Session(long joinedAtNanos, Metric lastHeartbeat) {
        Duration silence() {
            Duration age = Duration.ofNanos(System.nanoTime() - joinedAtNanos);
            long seconds = ((Number) lastHeartbeat.metricValue()).longValue();
            return seconds < 0 ? age : Collections.min(List.of(age, Duration.ofSeconds(seconds)));
        }
    }

    private final Duration sessionTimeout;
    private volatile @Nullable Session session;

    GroupMembership(@ConfigProperty(name = "mp.messaging.connector.smallrye-kafka.session.timeout.ms") long millis) {
        sessionTimeout = Duration.ofMillis(millis);
    }

    /** Nobody tells a consumer that its broker is gone. It stops its heartbeats, though, and so its session ends. */
    boolean isMember() {
        Session latest = session;
        return latest != null && latest.silence().compareTo(sessionTimeout) < 0;
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        Metric lastHeartbeat = consumer.metrics().values().stream()
                .filter(metric -> metric.metricName().name().equals("last-heartbeat-seconds-ago"))
                .findAny()
                .orElseThrow();
        session = new Session(System.nanoTime(), lastHeartbeat);
    }

    @Override
    public void onPartitionsLost(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        session = null;
    }
}
