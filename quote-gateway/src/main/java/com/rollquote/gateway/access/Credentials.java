package com.rollquote.gateway.access;

import com.rollquote.gateway.load.Admission;
import com.rollquote.gateway.problems.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells who calls, by a key, else by a session, else by a share token, and counts the request against their limit. */
@Singleton
final class Credentials {
    /** Those who bring a token and no key count as the public of no store. */
    private static final Grant TOKEN_READERS = new Grant("", Role.PUBLIC);

    private final AccessSettings settings;
    private final Sessions sessions;
    private final Admission admission;
    private final RateLimits rateLimits;
    private final SignInGuard signInGuard = new SignInGuard(System::nanoTime);

    Credentials(AccessSettings settings, Sessions sessions, Admission admission) {
        this.settings = settings;
        this.sessions = sessions;
        this.admission = admission;
        this.rateLimits = new RateLimits(settings.requestsPerMinute(), System::nanoTime);
    }

    /** The ticket by which the request is to be judged, if no key comes before it. */
    static Optional<String> ticketOf(HttpServerRequest request, Need need) {
        return need == Need.SIGN_IN || request.headers().contains("Authorization")
                ? Optional.empty()
                : new SessionCookie(request).ticket();
    }

    /** For a request with no ticket. Never blocks. */
    Caller identify(HttpServerRequest request, Need need, @Nullable String token) {
        String authorization = request.getHeader("Authorization");
        if (authorization == null) {
            if (token != null) {
                return byToken(request, token);
            }
            throw need != Need.SIGN_IN && new SessionCookie(request).isSent()
                    ? Problem.noSession("The session's cookie counts only in requests from this gateway's own pages.")
                    : Problem.noKey();
        }
        Optional<Grant> grant = settings.keys().grantOf(authorization);
        if (need == Need.SIGN_IN) {
            if (Provenance.of(request).isForeign()) {
                throw Problem.forbidden("Only this gateway's own pages may sign in.");
            }
            signInGuard.count(addressOf(request), grant.isPresent());
        }
        return byGrant(request, grant.orElseThrow(Problem::wrongKey), need, token);
    }

    /** Completes on a worker thread. Whatever is wrong with the session, a token still reads its quote. */
    Uni<Caller> identifyBySession(RoutingContext context, String ticket, Need need, @Nullable String token) {
        HttpServerRequest request = context.request();
        context.addHeadersEndHandler(end -> keepFromOthers(context.response().headers()));
        Uni<Caller> signedIn = admission
                .runForStranger(() -> sessions.grantOf(ticket))
                .map(grant -> grant.orElseThrow(() -> Problem.noSession("The session has ended. Sign in again.")))
                .map(grant -> byGrant(request, grant, need, token));
        return token == null ? signedIn : signedIn.onFailure().recoverWithItem(() -> byToken(request, token));
    }

    /** A shared cache passes over answers to a key by itself, but not over those to a cookie. */
    private static void keepFromOthers(MultiMap headers) {
        headers.remove("Access-Control-Allow-Origin").set("Cross-Origin-Resource-Policy", "same-origin");
        if (!headers.contains("Cache-Control")) {
            headers.set("Cache-Control", "private, no-cache");
        }
    }

    private Caller byToken(HttpServerRequest request, String token) {
        rateLimits.count(TOKEN_READERS, () -> addressOf(request));
        return Caller.withToken(token);
    }

    private Caller byGrant(HttpServerRequest request, Grant grant, Need need, @Nullable String token) {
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
}
