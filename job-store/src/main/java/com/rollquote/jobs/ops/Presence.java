package com.rollquote.jobs.ops;

import com.rollquote.jobs.database.Chore;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Metrics;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.lang.management.RuntimeMXBean;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Keeps this process on the {@link Roster}, and its slots in the metrics. */
@Singleton
public final class Presence {
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final Duration LEAVING_TIME = Duration.ofMillis(250);

    private final RuntimeMXBean process = ManagementFactory.getRuntimeMXBean();
    private final Roster roster;
    private final String service;
    private volatile @Nullable Chore heartbeat;

    Presence(Roster roster, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.roster = roster;
        this.service = service;
    }

    public void announceAnalyzer() {
        announce(0, () -> 0);
    }

    public void announceWorker(int slots, IntSupplier busySlots) {
        Gauge.builder("rollquote.slots", () -> slots)
                .description("Jobs that this worker can improve at once")
                .register(Metrics.globalRegistry);
        Gauge.builder("rollquote.slots.busy", busySlots::getAsInt)
                .description("Jobs that this worker is improving")
                .register(Metrics.globalRegistry);
        announce(slots, busySlots);
    }

    private void announce(int slots, IntSupplier busySlots) {
        Instant startedAt = Instant.ofEpochMilli(process.getStartTime());
        Chore started = new Chore(
                "roster-heartbeat",
                HEARTBEAT,
                () -> roster.sign(service, process.getName(), slots, busySlots.getAsInt(), startedAt));
        heartbeat = started;
        started.start();
    }

    /** A row that is left behind goes stale by itself, so leaving never waits long for PostgreSQL. */
    void leave(@Observes ShutdownEvent shutdown) {
        Chore started = heartbeat;
        if (started != null) {
            CompletableFuture.runAsync(() -> {
                        started.close();
                        roster.strike(service, process.getName());
                    })
                    .exceptionally(unreachable -> null)
                    .completeOnTimeout(null, LEAVING_TIME.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
    }
}
