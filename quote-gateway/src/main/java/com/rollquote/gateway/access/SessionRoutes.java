package com.rollquote.gateway.access;

import com.rollquote.gateway.load.Admission;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.Cache;
import org.jspecify.annotations.Nullable;

/** Signing in and out. */
@Path("/v1/session")
final class SessionRoutes {
    record SessionView(@Nullable String store, @Nullable String role, boolean keyless) {
        static final SessionView SIGNED_OUT = new SessionView(null, null, false);
        static final SessionView KEYLESS = new SessionView(null, Role.OPS.wireName(), true);

        static SessionView of(Grant grant) {
            return new SessionView(grant.store(), grant.role().wireName(), false);
        }
    }

    private final ApiKeys keys;
    private final Sessions sessions;
    private final Admission admission;

    SessionRoutes(AccessSettings settings, Sessions sessions, Admission admission) {
        this.keys = settings.keys();
        this.sessions = sessions;
        this.admission = admission;
    }

    /** The gate has checked the key and its role. */
    @POST
    @Cache(noStore = true)
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<SessionView> signIn(HttpServerRequest request) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(SessionView.KEYLESS);
        }
        ApiKey key = keys.borneBy(request.getHeader("Authorization")).orElseThrow();
        SessionCookie cookie = new SessionCookie(request);
        Optional<String> replaced = cookie.ticket();
        return admission
                .run(() -> {
                    replaced.ifPresent(sessions::end);
                    return sessions.open(key);
                })
                .invoke(cookie::set)
                .replaceWith(SessionView.of(key.grant()));
    }

    @GET
    @Cache(noStore = true)
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<SessionView> read(HttpServerRequest request) {
        if (keys.isEmpty()) {
            return Uni.createFrom().item(SessionView.KEYLESS);
        }
        return grantOf(request).map(grant -> grant.map(SessionView::of).orElse(SessionView.SIGNED_OUT));
    }

    private Uni<Optional<Grant>> grantOf(HttpServerRequest request) {
        String authorization = request.getHeader("Authorization");
        if (authorization != null) {
            return Uni.createFrom().item(keys.grantOf(authorization));
        }
        return new SessionCookie(request)
                .ticket()
                .map(ticket -> admission.runForStranger(() -> sessions.grantOf(ticket)))
                .orElseGet(() -> Uni.createFrom().item(Optional.<Grant>empty()));
    }

    /** In an outage the cookie stays, so that the call can be repeated until the session has ended. */
    @DELETE
    public Uni<Response> signOut(HttpServerRequest request) {
        SessionCookie cookie = new SessionCookie(request);
        return cookie.ticket()
                .map(ticket ->
                        admission.runForStranger(() -> sessions.end(ticket)).invoke(cookie::clear))
                .orElseGet(() -> Uni.createFrom().item(false))
                .replaceWith(() -> Response.noContent().build());
    }
}
