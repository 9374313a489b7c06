package com.rollquote.gateway.access;

import com.rollquote.gateway.problems.Problem;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Guards a gateway without keys against web pages in its user's browser, which can reach loopback: by their
 * {@code Origin}, or by their {@code Host} if their name was made to resolve to it.
 */
final class LocalOnly {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final Pattern PORT = Pattern.compile(":\\d+$");

    private final Set<String> otherHosts;
    private final Cors cors;

    LocalOnly(Set<String> otherHosts, Cors cors) {
        this.otherHosts = otherHosts;
        this.cors = cors;
    }

    /** @param host with its port, if it has one */
    void check(String host, @Nullable String origin) {
        String name = PORT.matcher(host).replaceFirst("").toLowerCase(Locale.ROOT);
        if (!LOOPBACK.matcher(name).matches() && !otherHosts.contains(name)) {
            throw Problem.forbidden("This gateway has no keys, so it does not answer to the Host \"" + name + "\"."
                    + " Call it as localhost, or set ROLLQUOTE_API_KEYS.");
        }
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + host)
                && !origin.equalsIgnoreCase("https://" + host)) {
            cors.requireListed(origin);
        }
    }
}
