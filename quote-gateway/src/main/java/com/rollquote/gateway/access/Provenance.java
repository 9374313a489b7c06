package com.rollquote.gateway.access;

import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a browser says that a request comes from, in headers that no page can set.
 *
 * @param host as the caller named it, with its port if it has one
 * @param encrypted whether the last hop was
 */
record Provenance(String method, String host, boolean encrypted, MultiMap headers) {
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD");
    private static final Pattern FIRST_HOP_HTTPS =
            Pattern.compile("^(https|([^,]*;)?\\s*proto=\"?https)\\b", Pattern.CASE_INSENSITIVE);

    static Provenance of(HttpServerRequest request) {
        return new Provenance(request.method().name(), hostOf(request), request.isSSL(), request.headers());
    }

    private static String hostOf(HttpServerRequest request) {
        HostAndPort authority = request.authority();
        if (authority == null) {
            // Only HTTP/1.0 may leave the header out, and no browser does.
            return Objects.requireNonNullElse(request.getHeader("Host"), "localhost");
        }
        return authority.port() < 0 ? authority.host() : authority.host() + ":" + authority.port();
    }

    /** Whether one of the gateway's own pages asks, or the user, by the address bar or a bookmark. */
    boolean isOwn() {
        return !isForeign()
                && (SAFE_METHODS.contains(method)
                        || "same-origin".equals(headers.get("Sec-Fetch-Site"))
                        || (!headers.contains("Sec-Fetch-Site") && headers.contains("Origin")));
    }

    /** Whether a page of another origin asks. A sibling subdomain and another port are other origins. */
    boolean isForeign() {
        String site = headers.get("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        // Over plain HTTP a browser sends no Sec-Fetch-Site, and for an image or a link no Origin either.
        String page = headers.contains("Origin") ? headers.get("Origin") : headers.get("Referer");
        return page != null && !isOn("https://", page) && (isHttps() || !isOn("http://", page));
    }

    private boolean isOn(String scheme, String page) {
        String root = scheme + host + "/";
        return (page + "/").regionMatches(true, 0, root, 0, root.length());
    }

    /** Any sign will do, from whomever: a false one only makes its sender's cookie stricter. */
    boolean isHttps() {
        return encrypted
                || Stream.of("X-Forwarded-Proto", "Forwarded", "Origin")
                        .flatMap(name -> Stream.ofNullable(headers.get(name)))
                        .anyMatch(FIRST_HOP_HTTPS.asPredicate());
    }
}
