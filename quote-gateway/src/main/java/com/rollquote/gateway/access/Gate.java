package com.rollquote.gateway.access;

import com.rollquote.gateway.problems.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Admits or refuses every request by its headers, on the event loop, before any route or any of its body. */
@Singleton
final class Gate {
    /** Filters of a lower priority see only admitted requests. */
    private static final int PRIORITY = 10_000;
    /** Those who bring a token and no key count as the public of no store. */
    private static final Grant TOKEN_READERS = new Grant("", Role.PUBLIC);

    private final AccessSettings settings;
    private final Cors cors;
    private final LocalOnly localOnly;
    private final RateLimits rateLimits;

    Gate(Config config) {
        settings = AccessSettings.read(config);
        cors = new Cors(settings.corsOrigins());
        localOnly = new LocalOnly(settings.keylessHosts(), cors);
        rateLimits = new RateLimits(settings.requestsPerMinute(), System::nanoTime);
    }

    void install(@Observes Filters filters) {
        filters.register(this::handle, PRIORITY);
    }

    private void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        cors.addHeaders(request);
        try {
            if (Cors.isPreflight(request)) {
                cors.answerPreflight(request);
                return;
            }
            admit(context);
        } catch (Problem refusal) {
            refusal.answer(request);
            return;
        }
        context.next();
    }

    private void admit(RoutingContext context) {
        HttpServerRequest request = context.request();
        String path;
        String token;
        try {
            path = context.normalizedPath();
            token = request.params(true).get("token");
        } catch (IllegalArgumentException quotingTheToken) {
            throw Problem.badRequest("The address holds a % that two hexadecimal digits do not follow.");
        }
        Need need = RouteRules.needOf(request.method().name(), path);
        if (settings.keys().isEmpty()) {
            // Probes call by whatever address the gateway has.
            if (need != Need.NOTHING || !path.startsWith("/q/health")) {
                localOnly.check(hostOf(request), request.getHeader("Origin"));
            }
            Caller.KEYLESS.attachTo(context);
        } else if (need != Need.NOTHING) {
            identify(request, need, need == Need.CHECKOUT_OR_TOKEN ? token : null)
                    .attachTo(context);
        }
    }

    private Caller identify(HttpServerRequest request, Need need, @Nullable String token) {
        String authorization = request.getHeader("Authorization");
        if (authorization == null) {
            if (token == null) {
                throw Problem.noKey();
            }
            rateLimits.count(TOKEN_READERS, () -> addressOf(request));
            return Caller.withToken(token);
        }
        Grant grant = settings.keys().grantOf(authorization).orElseThrow(Problem::wrongKey);
        rateLimits.count(grant, () -> addressOf(request));
        if (token == null && !grant.role().includes(need.leastRole())) {
            throw Problem.forbidden("This needs the role " + need.leastRole().wireName()
                    + (need == Need.CHECKOUT_OR_TOKEN ? " or the quote's shareToken as ?token=" : "")
                    + ", and the key has the role " + grant.role().wireName() + ".");
        }
        return Caller.withKey(grant, token);
    }

    private String addressOf(HttpServerRequest request) {
        return ClientAddress.of(
                request.remoteAddress().hostAddress(),
                request.headers().getAll("X-Forwarded-For"),
                settings.proxyHops());
    }

    private static String hostOf(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null) {
            // Only HTTP/1.0 may leave the header out, and no browser does.
            return Objects.requireNonNullElse(request.getHeader("Host"), "localhost");
        }
        return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
    }
}
