package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.database.Notifications;
import com.rollquote.jobs.database.Outage;
import com.rollquote.jobs.ops.DeadLetters;
import com.rollquote.jobs.ops.Presence;
import com.rollquote.jobs.outbox.KafkaPublisher;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.QuoteSolver;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes a service out of trade rules or a solver, by putting a job's life around them. */
@Singleton
public final class Workshop {
    private static final Duration LEASE_TERM = Duration.ofSeconds(8);

    private final List<Runnable> closers = new CopyOnWriteArrayList<>();
    private final LastTries lastTries = new LastTries();
    private final DataSource source;
    private final Database database;
    private final Outage outage = new Outage();
    private final KafkaPublisher publisher;
    private final QueuedJobs jobs;
    private final Presence presence;
    private final DeadLetters deadLetters;
    private final int slotCount;

    Workshop(
            DataSource source,
            Database database,
            KafkaPublisher publisher,
            Presence presence,
            DeadLetters deadLetters,
            @ConfigProperty(name = "rollquote.worker.slots", defaultValue = "2") int slotCount) {
        this.source = source;
        this.database = database;
        this.publisher = publisher;
        this.jobs = new QueuedJobs(database, outage);
        this.presence = presence;
        this.deadLetters = deadLetters;
        this.slotCount = slotCount;
    }

    /** A {@link RefusalException} from the rules fails the quote with its faults. */
    public JobHandler analyzer(Function<QuoteRequest, Demand> rules) {
        presence.announceAnalyzer();
        return handler(job ->
                jobs.saveDemand(job.quoteId(), rules.apply(job.request())).ifPresent(publisher::publish));
    }

    /** The handler stores first plans. Slots, which start now, improve them. */
    public JobHandler worker(Worker worker, QuoteSolver solver) {
        Slots slots = new Slots(slotCount, new Leases(database, worker, LEASE_TERM), outage, lastTries, solver);
        Notifications waitingJobs = new Notifications(source, "job_waiting", anyTopic -> slots.wake(), slots::wake);
        closers.add(slots::close);
        closers.add(waitingJobs::close);
        slots.start();
        waitingJobs.start();
        presence.announceWorker(slotCount, slots::busy);
        return handler(new FirstPlan(jobs, solver));
    }

    private JobHandler handler(Consumer<Job> step) {
        return new JobHandler(new Delivery(jobs, lastTries, step), publisher, deadLetters);
    }

    void close(@Observes ShutdownEvent shutdown) {
        outage.close();
        closers.forEach(Runnable::run);
    }
}
