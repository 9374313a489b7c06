package com.rollquote.gateway.pages;

import com.rollquote.gateway.access.Embedders;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a browser what an answer may load, and who may frame it. */
@Singleton
final class BrowserPolicy {
    /** Ahead of the filters that refuse requests. */
    private static final int PRIORITY = 20_000;

    private static final String HEADER = "Content-Security-Policy";
    private static final String UNFRAMED = "frame-ancestors 'none'";
    private static final String STRICT = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'self'; require-trusted-types-for 'script';"
            + " trusted-types 'none'";

    private final String calculatorPolicy;

    BrowserPolicy(Embedders embedders) {
        // Not even * matches a page that was opened from a file, so for any page the directive is left out.
        calculatorPolicy = embedders.areAnyone()
                ? STRICT
                : Stream.concat(Stream.of(STRICT + "; frame-ancestors 'self'"), embedders.origins().stream())
                        .collect(Collectors.joining(" "));
    }

    void install(@Observes Filters filters) {
        filters.register(BrowserPolicy::applyToAnyAnswer, PRIORITY);
    }

    /** Swagger UI has inline scripts, so the strict policy is for the pages alone. */
    private static void applyToAnyAnswer(RoutingContext context) {
        context.response()
                .putHeader(HEADER, UNFRAMED)
                .putHeader("X-Content-Type-Options", "nosniff")
                // With no-referrer, a page's own posts may say "Origin: null".
                .putHeader("Referrer-Policy", "same-origin");
        context.next();
    }

    void applyToFile(String path, HttpServerResponse response) {
        response.putHeader(HEADER, path.startsWith("/calculator/") ? calculatorPolicy : STRICT + "; " + UNFRAMED);
        if (path.equals(Embedders.SCRIPT)) {
            response.putHeader("Cross-Origin-Resource-Policy", "cross-origin")
                    .putHeader("Access-Control-Allow-Origin", "*");
        }
    }
}
