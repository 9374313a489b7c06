package com.rollquote.gateway.quotes;

import com.rollquote.jobs.quotes.QuoteWatch;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** A gateway that is told to stop ends its waits, so each caller gets its quote as it stands and not a cut line. */
@Singleton
final class Farewell {
    /** Most quotes that were asked for at the last moment finish within this. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final Duration notice;

    /** @param delay for which new requests are still served */
    Farewell(@ConfigProperty(name = "quarkus.shutdown.delay") Optional<Duration> delay) {
        notice = delay.orElse(Duration.ZERO).plus(GRACE);
    }

    void endWaits(@Observes ShutdownDelayInitiatedEvent shutdown, QuoteWatch watch) {
        CompletableFuture.delayedExecutor(notice.toMillis(), TimeUnit.MILLISECONDS)
                .execute(watch::dismiss);
    }
}
