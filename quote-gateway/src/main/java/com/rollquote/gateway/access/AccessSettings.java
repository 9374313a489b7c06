package com.rollquote.gateway.access;

import io.smallrye.config.Expressions;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.Config;

/**
 * The settings that {@code docs/access.md} describes, checked.
 *
 * @param keylessHosts names besides loopback's that a gateway without keys answers to
 * @param requestsPerMinute 0 for no limit
 * @param proxyHops how many proxies in front of the gateway add to {@code X-Forwarded-For}
 */
record AccessSettings(
        ApiKeys keys,
        Set<String> keylessHosts,
        Set<String> corsOrigins,
        Map<Role, Integer> requestsPerMinute,
        int proxyHops) {
    private static final Pattern ORIGIN = Pattern.compile("https?://([a-z0-9_.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

    static AccessSettings read(Config config) {
        // Unexpanded, since a secret may hold a dollar sign, and the error about it would quote the rest.
        Supplier<String> keys =
                () -> config.getOptionalValue(ApiKeys.SETTING, String.class).orElse("");
        return read(name -> name.equals(ApiKeys.SETTING)
                ? Expressions.withoutExpansion(keys)
                : config.getOptionalValue(name, String.class).orElse(""));
    }

    /** Reads the settings from a function that gives each one's text by its name, blank if it is unset. */
    static AccessSettings read(UnaryOperator<String> settings) {
        ApiKeys keys = new ApiKeys(entries(settings.apply(ApiKeys.SETTING)));
        if (keys.isEmpty() && !settings.apply("ROLLQUOTE_KEYLESS").strip().equalsIgnoreCase("true")) {
            requireLoopback(settings.apply("quarkus.http.host"));
        }
        return new AccessSettings(
                keys,
                Set.copyOf(entries(settings.apply("ROLLQUOTE_KEYLESS_HOSTS").toLowerCase(Locale.ROOT))),
                entries(settings.apply("ROLLQUOTE_CORS_ORIGINS")).stream()
                        .map(AccessSettings::origin)
                        .collect(Collectors.toUnmodifiableSet()),
                Arrays.stream(Role.values())
                        .collect(Collectors.toUnmodifiableMap(
                                role -> role,
                                role -> count(
                                        settings, "ROLLQUOTE_RATE_LIMIT_" + role, role.defaultRequestsPerMinute()))),
                count(settings, "ROLLQUOTE_PROXY_HOPS", 0));
    }

    private static List<String> entries(String list) {
        return Arrays.stream(list.split("[,\\n]", -1))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    private static void requireLoopback(String host) {
        if (!isLoopback(host)) {
            throw new SettingException(
                    ApiKeys.SETTING + " is not set, and on " + host + " anyone could read every quote."
                            + " Set it to store:role:secret entries, or set ROLLQUOTE_KEYLESS=true"
                            + " if only this machine can reach the port.");
        }
    }

    private static boolean isLoopback(String host) {
        try {
            return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** As a browser writes it: in lower case, with no default port and no slash. */
    private static String origin(String entry) {
        String origin = entry.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
        if (!ORIGIN.matcher(origin).matches()) {
            throw new SettingException("ROLLQUOTE_CORS_ORIGINS holds \"" + entry
                    + "\". List each origin whole and without a path, such as https://shop.example.");
        }
        return origin.replaceFirst(origin.startsWith("https:") ? ":443$" : ":80$", "");
    }

    private static int count(UnaryOperator<String> settings, String name, int byDefault) {
        String text = settings.apply(name).strip();
        if (text.isEmpty()) {
            return byDefault;
        }
        if (!text.matches("\\d{1,9}")) {
            throw new SettingException(name + " is \"" + text + "\", but must be a whole number, or 0 for none.");
        }
        return Integer.parseInt(text);
    }
}
