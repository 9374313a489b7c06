package com.rollquote.gateway.ops;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.ops.Retention;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs the retention, if one is set. A setting that makes no sense stops the start. */
@Singleton
final class Housekeeping {
    private static final Duration INTERVAL = Duration.ofMinutes(1);

    private final Optional<Chore> retention;

    Housekeeping(Database database, @ConfigProperty(name = "rollquote.retention.days") Optional<String> days) {
        retention = days.map(setting -> new Chore("retention", INTERVAL, new Retention(database, setting)));
    }

    void start(@Observes StartupEvent startup) {
        retention.ifPresent(Chore::start);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        retention.ifPresent(Chore::close);
    }
}
