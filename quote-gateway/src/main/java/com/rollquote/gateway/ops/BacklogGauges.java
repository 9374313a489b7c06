package com.rollquote.gateway.ops;

import com.rollquote.gateway.load.BacklogWatch;
import com.rollquote.jobs.ops.Backlog;
import com.rollquote.jobs.ops.Backlog.Queue;
import com.rollquote.jobs.outbox.JobMessage;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.function.ToDoubleFunction;

/** Exports the backlog. It is read in the background, so a scrape neither loads PostgreSQL nor waits for it. */
@Singleton
final class BacklogGauges {
    private final BacklogWatch watch;
    private final MeterRegistry registry;

    BacklogGauges(BacklogWatch watch, MeterRegistry registry) {
        this.watch = watch;
        this.registry = registry;
    }

    void start(@Observes StartupEvent startup) {
        perQueue("rollquote.jobs.queued", "Jobs with no plan yet", Queue::queued);
        perQueue("rollquote.jobs.solving", "Jobs in a slot", Queue::solving);
        perQueue("rollquote.jobs.waiting.for.slot", "Jobs with a plan and no slot", Queue::waitingForSlot);
        perQueue("rollquote.oldest.job.age.seconds", "The age of the oldest unfinished job", Queue::oldestSeconds);
        gauge("rollquote.outbox.rows", "Messages whose step is not stored yet", Backlog::outbox)
                .register(registry);
    }

    private void perQueue(String name, String description, ToDoubleFunction<Queue> figure) {
        for (String topic : JobMessage.topics()) {
            gauge(name, description, backlog -> figure.applyAsDouble(backlog.queue(topic)))
                    .tag("queue", topic)
                    .register(registry);
        }
    }

    private Gauge.Builder<?> gauge(String name, String description, ToDoubleFunction<Backlog> figure) {
        return Gauge.builder(name, () -> present(figure)).description(description);
    }

    /** An old figure would pass for the present one, so it gives way to NaN. */
    private double present(ToDoubleFunction<Backlog> figure) {
        return watch.fresh().map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
