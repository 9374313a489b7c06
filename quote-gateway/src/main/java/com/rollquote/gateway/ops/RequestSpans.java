package com.rollquote.gateway.ops;

import com.rollquote.jobs.telemetry.QuoteTrail;
import com.rollquote.jobs.telemetry.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;

/**
 * Gives each API request a span, and marks its log lines. Of what the caller wrote, only a known method, a known route
 * and a quote's id are kept: a query or a header may hold a secret.
 */
@Singleton
final class RequestSpans {
    /** Ahead of the filters that refuse requests. */
    private static final int PRIORITY = 100_000;

    private static final Pattern ROUTE = Pattern.compile("/v1/(?:ops/status|session|cut-lists|quotes"
            + "(?:/(?<id>\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})"
            + "(?:/(?:events|stop|retry|request|history|plan\\.(?:svg|pdf|csv)))?)?)");
    private static final Set<HttpMethod> METHODS = Set.copyOf(HttpMethod.values());

    void register(@Observes Filters filters) {
        filters.register(RequestSpans::trace, PRIORITY);
    }

    private static void trace(RoutingContext exchange) {
        HttpServerRequest request = exchange.request();
        String path = request.path();
        if (path != null && path.startsWith("/v1/")) {
            String method =
                    METHODS.contains(request.method()) ? request.method().name() : "_OTHER";
            Span span = Traces.start(method, SpanKind.SERVER, Traces.resume(request.getHeader(Traces.HEADER)))
                    .setAttribute("http.request.method", method);
            nameRoute(span, method, path);
            Traces.holdForRequest(span);
            if (span.getSpanContext().isValid()) {
                MDC.put(QuoteTrail.TRACE_LOG_FIELD, span.getSpanContext().getTraceId());
            }
            exchange.addEndHandler(
                    ending -> end(span, ending.succeeded(), exchange.response().getStatusCode()));
        }
        exchange.next();
    }

    private static void nameRoute(Span span, String method, String path) {
        Matcher known = ROUTE.matcher(path);
        if (!known.matches()) {
            return;
        }
        String id = known.group("id");
        String route = id == null ? path : path.replace(id, "{id}");
        span.updateName(method + " " + route).setAttribute("http.route", route);
        if (id != null) {
            String quoteId = id.toLowerCase(Locale.ROOT);
            span.setAttribute(QuoteTrail.QUOTE_ATTRIBUTE, quoteId);
            MDC.put(QuoteTrail.QUOTE_LOG_FIELD, quoteId);
        }
    }

    /** A request whose caller hung up has no status. */
    private static void end(Span span, boolean answered, int status) {
        if (answered) {
            span.setAttribute("http.response.status_code", status);
            if (status >= 500) {
                Traces.markFailed(span, Integer.toString(status));
            }
        }
        span.end();
    }
}
