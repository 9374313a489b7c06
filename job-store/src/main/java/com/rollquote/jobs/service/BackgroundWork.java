package com.rollquote.jobs.service;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.outbox.KafkaPublisher;
import com.rollquote.jobs.outbox.OutboxSweep;
import com.rollquote.jobs.quotes.QuoteWatch;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import javax.sql.DataSource;

/** Starts and stops the background work. Every service sweeps the outbox, so any one that is up keeps quotes moving. */
@Singleton
final class BackgroundWork {
    private static final Duration SWEEP_INTERVAL = Duration.ofSeconds(1);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

    private final KafkaPublisher publisher;
    private final Chore sweep;

    BackgroundWork(Database database, KafkaPublisher publisher) {
        this.publisher = publisher;
        this.sweep = new Chore("outbox-sweep", SWEEP_INTERVAL, new OutboxSweep(database, publisher));
    }

    void start(@Observes StartupEvent startup) {
        publisher.start();
        sweep.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        publisher.close();
        sweep.close();
    }

    /** Runs only in a service that injects it. */
    @Produces
    @Singleton
    static QuoteWatch startWatch(DataSource source) {
        QuoteWatch watch = new QuoteWatch(source, POLL_INTERVAL);
        watch.start();
        return watch;
    }

    static void stopWatch(@Disposes QuoteWatch watch) {
        watch.close();
    }
}
