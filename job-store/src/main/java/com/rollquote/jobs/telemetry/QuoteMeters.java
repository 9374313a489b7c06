package com.rollquote.jobs.telemetry;

import com.rollquote.model.request.Kind;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The meters of a quote's life. They live in Micrometer's global registry, which Quarkus exports. */
@Singleton
final class QuoteMeters {
    static final String DONE = "done";

    private static final String FAILED = "failed";
    private static final String KIND = "kind";
    private static final Duration[] TIME_BUCKETS = LongStream.of(
                    10, 25, 50, 100, 150, 250, 500, 1_000, 2_000, 5_000, 10_000, 30_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);
    /** The first holds the proven plans, since a bucket cannot end at zero. */
    private static final double[] GAP_BUCKETS = {1e-6, 0.001, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5};

    static Counter accepted(String kind) {
        return Counter.builder("rollquote.quotes.accepted")
                .description("Quotes stored")
                .tag(KIND, kind)
                .register(Metrics.globalRegistry);
    }

    static Counter finished(String kind, String status) {
        return Counter.builder("rollquote.quotes.finished")
                .description("Quotes that this process ended")
                .tags(KIND, kind, "status", status)
                .register(Metrics.globalRegistry);
    }

    static Timer firstPlan(String kind) {
        return Timer.builder("rollquote.first.plan")
                .description("From accepting a quote to storing its first plan")
                .tag(KIND, kind)
                .serviceLevelObjectives(TIME_BUCKETS)
                .register(Metrics.globalRegistry);
    }

    static DistributionSummary gap(String kind) {
        return DistributionSummary.builder("rollquote.gap.ratio")
                .description("The share of a finished quote's cost that is not proven necessary")
                .tag(KIND, kind)
                .serviceLevelObjectives(GAP_BUCKETS)
                .register(Metrics.globalRegistry);
    }

    /** Prometheus sees no increase in a series that is born with its first event. */
    void startAtZero(@Observes StartupEvent startup) {
        for (Kind kind : Kind.values()) {
            accepted(kind.wireName());
            finished(kind.wireName(), DONE);
            finished(kind.wireName(), FAILED);
            firstPlan(kind.wireName());
            gap(kind.wireName());
        }
    }

    /** Quarkus times requests, but in no buckets from which a percentile could be had. */
    @Produces
    @Singleton
    static MeterFilter requestBuckets() {
        DistributionStatisticConfig buckets = DistributionStatisticConfig.builder()
                .serviceLevelObjectives(
                        Stream.of(TIME_BUCKETS).mapToDouble(Duration::toNanos).toArray())
                .build();
        return new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id meter, DistributionStatisticConfig config) {
                return meter.getName().equals("http.server.requests") ? buckets.merge(config) : config;
            }
        };
    }
}
