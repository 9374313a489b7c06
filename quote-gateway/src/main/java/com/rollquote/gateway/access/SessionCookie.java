package com.rollquote.gateway.access;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.Optional;

/** The cookie that carries a session's ticket. */
final class SessionCookie {
    private static final String PLAIN = "rollquote-session";

    /** A browser takes a cookie of this name only from this very host, over HTTPS. */
    private static final String SECURE = "__Host-" + PLAIN;

    private final HttpServerRequest request;
    private final Provenance provenance;

    SessionCookie(HttpServerRequest request) {
        this.request = request;
        this.provenance = Provenance.of(request);
    }

    /** Empty if there is none, or if the request may be another site's doing. */
    Optional<String> ticket() {
        return sent().filter(cookie -> provenance.isOwn()).map(Cookie::getValue);
    }

    boolean isSent() {
        return sent().isPresent();
    }

    /** Over HTTPS the plain name does not count, since a sibling subdomain could have set it. */
    private Optional<Cookie> sent() {
        return Optional.ofNullable(request.getCookie(SECURE))
                .or(() -> provenance.isHttps() ? Optional.empty() : Optional.ofNullable(request.getCookie(PLAIN)));
    }

    void set(String ticket) {
        write(provenance.isHttps() ? SECURE : PLAIN, ticket, Sessions.WORKING_DAY);
    }

    void clear() {
        sent().ifPresent(cookie -> write(cookie.getName(), "", Duration.ZERO));
    }

    private void write(String name, String value, Duration life) {
        Cookie cookie = Cookie.cookie(name, value)
                .setPath("/")
                .setMaxAge(life.toSeconds())
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT)
                .setSecure(name.equals(SECURE));
        request.response().headers().add("Set-Cookie", cookie.encode());
    }
}
