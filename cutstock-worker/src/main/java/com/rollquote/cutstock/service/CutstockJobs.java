package com.rollquote.cutstock.service;

import com.rollquote.cutstock.quoting.CutstockQuoteSolver;
import com.rollquote.jobs.work.JobHandler;
import com.rollquote.jobs.work.Workshop;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.solving.QuoteSolver;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Consumes {@code cutstock-jobs}. It is warm before it joins its group. */
@Startup
@Singleton
final class CutstockJobs {
    private final JobHandler handler;

    CutstockJobs(Workshop workshop) {
        QuoteSolver solver = new CutstockQuoteSolver();
        WarmUp.run(solver);
        handler = workshop.worker(Worker.CUTSTOCK, solver);
    }

    @Incoming("jobs")
    @Blocking
    void solve(ConsumerRecord<byte[], byte[]> message) {
        handler.handle(message);
    }
}
