package com.rollquote.gateway.http;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code wait} of RFC 7240's {@code Prefer} header. As that asks, what cannot be understood is ignored. */
public final class WaitPreference {
    private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(30);
    private static final Pattern WAIT =
            Pattern.compile("(?:^|,)\\s*wait\\s*=\\s*\"?(\\d+(?:\\.\\d+)?)\"?\\s*(?:$|[,;])", Pattern.CASE_INSENSITIVE);

    private WaitPreference() {}

    public static Duration of(List<String> preferHeaders) {
        Matcher wait = WAIT.matcher(String.join(",", preferHeaders));
        if (!wait.find()) {
            return Duration.ZERO;
        }
        BigDecimal seconds = new BigDecimal(wait.group(1)).min(LONGEST_SECONDS);
        return Duration.ofMillis(seconds.movePointRight(3).longValue());
    }
}
