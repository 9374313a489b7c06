package com.rollquote.gateway.http;

import com.rollquote.gateway.problems.Problem;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code Idempotency-Key} header. */
public final class IdempotencyKey {
    private static final Pattern VALID = Pattern.compile("[ -~]{1,255}");

    private IdempotencyKey() {}

    /** Null without the header. An empty key is refused: its sender counts on a safety that it would not get. */
    public static @Nullable String of(List<String> headers) {
        if (headers.isEmpty()) {
            return null;
        }
        if (headers.size() > 1 || !VALID.matcher(headers.get(0)).matches()) {
            throw Problem.badRequest(
                    "Send one Idempotency-Key of 1 to 255 printable ASCII characters, such as a UUID.");
        }
        return headers.get(0);
    }
}
