package com.rollquote.gateway.access;

import com.rollquote.gateway.problems.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Admits or refuses every request by its headers, on the event loop, before any route or any of its body. */
@Singleton
final class Gate {
    /** Filters of a lower priority see only admitted requests. */
    private static final int PRIORITY = 10_000;

    private final boolean keyless;
    private final Cors cors;
    private final LocalOnly localOnly;
    private final Credentials credentials;

    Gate(AccessSettings settings, Credentials credentials) {
        this.keyless = settings.keys().isEmpty();
        this.cors = new Cors(settings.corsOrigins());
        this.localOnly = new LocalOnly(settings.keylessHosts(), cors);
        this.credentials = credentials;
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
            } else {
                admit(context);
            }
        } catch (Problem refusal) {
            refusal.answer(request);
        }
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
        if (keyless) {
            requireLocal(request, need, path);
            letIn(context, Caller.KEYLESS);
        } else if (need == Need.NOTHING) {
            context.next();
        } else {
            identify(context, need, need == Need.CHECKOUT_OR_TOKEN ? token : null);
        }
    }

    private void requireLocal(HttpServerRequest request, Need need, String path) {
        // Probes call by whatever address the gateway has.
        if (need != Need.NOTHING || !path.startsWith("/q/health")) {
            String origin = path.equals(Embedders.SCRIPT) ? null : request.getHeader("Origin");
            localOnly.check(Provenance.of(request).host(), origin);
        }
    }

    private void identify(RoutingContext context, Need need, @Nullable String token) {
        Credentials.ticketOf(context.request(), need)
                .ifPresentOrElse(
                        ticket -> letInOnceKnown(context, credentials.identifyBySession(context, ticket, need, token)),
                        () -> letIn(context, credentials.identify(context.request(), need, token)));
    }

    /** The event loop is free meanwhile, and the request stays paused until its route reads the body. */
    private static void letInOnceKnown(RoutingContext context, Uni<Caller> caller) {
        Context eventLoop = context.vertx().getOrCreateContext();
        HttpServerRequest request = context.request();
        var unused = caller.emitOn(step -> eventLoop.runOnContext(now -> step.run()))
                .subscribe()
                .with(
                        known -> letIn(context, known),
                        failure -> Problem.of(failure, request).answer(request));
    }

    private static void letIn(RoutingContext context, Caller caller) {
        // Nothing would tell a route that its caller had hung up already.
        if (!context.response().closed()) {
            caller.attachTo(context);
            context.next();
        }
    }
}
