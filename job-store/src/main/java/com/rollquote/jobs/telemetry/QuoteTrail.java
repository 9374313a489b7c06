package com.rollquote.jobs.telemetry;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import java.util.UUID;
import java.util.function.Supplier;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Runs work on behalf of one quote: its spans join the quote's trace, and its log lines carry the ids of both. */
public record QuoteTrail(UUID quoteId, Context trace) {
    public static final String QUOTE_ATTRIBUTE = "rollquote.quote.id";
    public static final String QUOTE_LOG_FIELD = "quoteId";
    public static final String TRACE_LOG_FIELD = "traceId";

    public static QuoteTrail current(UUID quoteId) {
        return new QuoteTrail(quoteId, Traces.current());
    }

    public static QuoteTrail resume(UUID quoteId, @Nullable String traceParent) {
        return new QuoteTrail(quoteId, Traces.resume(traceParent));
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    public <T> T call(Supplier<T> work) {
        SpanContext span = Span.fromContext(trace).getSpanContext();
        Object outerQuote = mark(QUOTE_LOG_FIELD, quoteId.toString());
        Object outerTrace = mark(TRACE_LOG_FIELD, span.isValid() ? span.getTraceId() : null);
        try (Scope scope = trace.makeCurrent()) {
            return work.get();
        } finally {
            mark(QUOTE_LOG_FIELD, outerQuote);
            mark(TRACE_LOG_FIELD, outerTrace);
        }
    }

    public <T> T inSpan(String name, SpanKind kind, Supplier<T> work) {
        Span span = startSpan(name, kind);
        try {
            return new QuoteTrail(quoteId, trace.with(span)).call(work);
        } catch (RuntimeException | Error e) {
            Traces.markFailed(span, e.getClass().getName());
            throw e;
        } finally {
            span.end();
        }
    }

    public void runInSpan(String name, Runnable work) {
        inSpan(name, SpanKind.INTERNAL, () -> {
            work.run();
            return true;
        });
    }

    /** The span in which a trace ends up. */
    public <T> T storingPlan(Supplier<T> statement) {
        return inSpan("store plan", SpanKind.CLIENT, statement);
    }

    /** For work that ends on another thread. */
    public Span startSpan(String name, SpanKind kind) {
        return Traces.start(name, kind, trace).setAttribute(QUOTE_ATTRIBUTE, quoteId.toString());
    }

    /** Returns the field's former value. */
    private static @Nullable Object mark(String field, @Nullable Object value) {
        Object former = MDC.get(field);
        if (value == null) {
            MDC.remove(field);
        } else {
            MDC.put(field, value);
        }
        return former;
    }
}
