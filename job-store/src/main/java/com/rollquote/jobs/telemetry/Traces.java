package com.rollquote.jobs.telemetry;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.TracerProvider;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.smallrye.common.vertx.ContextLocals;
import io.smallrye.common.vertx.VertxContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Starts spans, and carries a trace between processes as a W3C {@code traceparent}. Until {@link TraceExport} finds an
 * endpoint, nothing is recorded and a caller's trace is only passed on.
 */
public final class Traces {
    /** The name of the header, in HTTP and in Kafka. */
    public static final String HEADER = "traceparent";

    private static final String SCOPE = "com.rollquote";
    private static final String OF_REQUEST = "rollquote.trace";
    private static final W3CTraceContextPropagator W3C = W3CTraceContextPropagator.getInstance();
    private static final TextMapGetter<String> LONE_HEADER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String traceParent) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String traceParent, String name) {
            return name.equals(HEADER) ? traceParent : null;
        }
    };

    private static volatile Tracer tracer = TracerProvider.noop().get(SCOPE);

    private Traces() {}

    static void recordWith(TracerProvider provider) {
        tracer = provider.get(SCOPE);
    }

    /** The trace that this thread works in, or else that of the HTTP request that it works for. */
    public static Context current() {
        Context ofThread = Context.current();
        return hasSpan(ofThread) || !VertxContext.isOnDuplicatedContext()
                ? ofThread
                : ContextLocals.get(OF_REQUEST, ofThread);
    }

    /** The current trace, or if there is none, the one that {@code traceParent} names. */
    public static Context currentOr(@Nullable String traceParent) {
        Context current = current();
        return hasSpan(current) ? current : resume(traceParent);
    }

    /** The trace that {@code traceParent} names, or the current one if that is absent or malformed. */
    public static Context resume(@Nullable String traceParent) {
        return W3C.extract(current(), traceParent, LONE_HEADER);
    }

    /** Makes a span current for the rest of the HTTP request in hand, whichever threads serve it. */
    public static void holdForRequest(Span span) {
        ContextLocals.put(OF_REQUEST, Context.root().with(span));
    }

    /** Null outside any trace. */
    public static @Nullable String traceParentOf(Context trace) {
        Map<String, String> headers = new HashMap<>();
        W3C.inject(trace, headers, (unused, name, value) -> headers.put(name, value));
        return headers.get(HEADER);
    }

    public static Span start(String name, SpanKind kind, Context parent) {
        return tracer.spanBuilder(name).setSpanKind(kind).setParent(parent).startSpan();
    }

    /** Takes no exception, because its message may quote a stored row, share token and all. */
    public static void markFailed(Span span, String errorType) {
        span.setStatus(StatusCode.ERROR).setAttribute("error.type", errorType);
    }

    private static boolean hasSpan(Context trace) {
        return Span.fromContext(trace).getSpanContext().isValid();
    }
}
