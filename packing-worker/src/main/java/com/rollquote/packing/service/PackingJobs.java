package com.rollquote.packing.service;

import com.rollquote.jobs.work.JobHandler;
import com.rollquote.jobs.work.Workshop;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import com.rollquote.packing.quoting.WarmUp;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.OptionalInt;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Consumes {@code packing-jobs}. It is warm before it joins its group. */
@Startup
@Singleton
final class PackingJobs {
    private final JobHandler handler;

    PackingJobs(Workshop workshop, @ConfigProperty(name = "rollquote.packing.threads") OptionalInt threads) {
        QuoteSolver solver =
                new PackingQuoteSolver(threads.orElse(Runtime.getRuntime().availableProcessors()));
        WarmUp.run(solver);
        handler = workshop.worker(Worker.PACKING, solver);
    }

    @Incoming("jobs")
    @Blocking
    void solve(ConsumerRecord<byte[], byte[]> message) {
        handler.handle(message);
    }
}
