package com.rollquote.jobs.telemetry;

import io.opentelemetry.sdk.autoconfigure.AutoConfiguredOpenTelemetrySdk;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * Sends spans over OTLP, as the standard {@code OTEL_*} settings say. Without an endpoint the SDK is not even loaded,
 * which is why it is set up here and not by the Quarkus extension.
 */
@Singleton
final class TraceExport {
    private static final List<String> ENDPOINTS =
            List.of("otel.exporter.otlp.endpoint", "otel.exporter.otlp.traces.endpoint");
    private static final Duration FLUSH_TIME = Duration.ofMillis(500);

    private volatile @Nullable SdkTracerProvider provider;

    void start(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) StartupEvent startup, Config config) {
        if (ENDPOINTS.stream()
                .noneMatch(name -> config.getOptionalValue(name, String.class).isPresent())) {
            return;
        }
        Map<String, String> defaults = Map.of(
                "otel.service.name", config.getValue("quarkus.application.name", String.class),
                "otel.exporter.otlp.protocol", "http/protobuf",
                "otel.metrics.exporter", "none",
                "otel.logs.exporter", "none");
        SdkTracerProvider started = AutoConfiguredOpenTelemetrySdk.builder()
                .addPropertiesSupplier(() -> defaults)
                .disableShutdownHook()
                .build()
                .getOpenTelemetrySdk()
                .getSdkTracerProvider();
        Traces.recordWith(started);
        provider = started;
    }

    /** Comes last, after the turns that a worker hands back. */
    void stop(@Observes @Priority(Interceptor.Priority.LIBRARY_AFTER) ShutdownEvent shutdown) {
        SdkTracerProvider started = provider;
        if (started != null) {
            started.shutdown().join(FLUSH_TIME.toMillis(), TimeUnit.MILLISECONDS);
        }
    }
}
