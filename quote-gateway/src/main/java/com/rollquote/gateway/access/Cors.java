package com.rollquote.gateway.access;

import com.rollquote.gateway.http.RequestBody;
import com.rollquote.gateway.problems.Problem;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import java.util.Set;

/** Lets the pages of the listed origins, and no others, call from a browser. Cookies are never allowed along. */
final class Cors {
    private final Set<String> origins;

    Cors(Set<String> origins) {
        this.origins = origins;
    }

    /** Comes before any refusal, so that a page can read that too. */
    void addHeaders(HttpServerRequest request) {
        if (origins.isEmpty()) {
            return;
        }
        request.response().putHeader("Vary", "Origin");
        String origin = request.getHeader("Origin");
        if (origin != null && origins.contains(origin)) {
            request.response()
                    .putHeader("Access-Control-Allow-Origin", origin)
                    .putHeader("Access-Control-Expose-Headers", "Location, ETag, Retry-After");
        }
    }

    static boolean isPreflight(HttpServerRequest request) {
        return request.method().equals(HttpMethod.OPTIONS)
                && request.headers().contains("Origin")
                && request.headers().contains("Access-Control-Request-Method");
    }

    void answerPreflight(HttpServerRequest request) {
        requireListed(request.getHeader("Origin"));
        RequestBody.discard(request);
        var unused = request.response()
                .setStatusCode(204)
                .putHeader("Access-Control-Allow-Methods", "GET, HEAD, POST")
                .putHeader(
                        "Access-Control-Allow-Headers",
                        "Authorization, Content-Type, Idempotency-Key, If-None-Match, Last-Event-ID, Prefer, traceparent, tracestate")
                .putHeader("Access-Control-Max-Age", "7200")
                .end();
    }

    void requireListed(String origin) {
        if (!origins.contains(origin)) {
            throw Problem.forbidden(
                    "Pages of " + origin + " may not call this gateway: that origin is not in ROLLQUOTE_CORS_ORIGINS.");
        }
    }
}
