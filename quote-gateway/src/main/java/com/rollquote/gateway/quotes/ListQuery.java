package com.rollquote.gateway.quotes;

import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.quotes.QuoteFilter;
import com.rollquote.jobs.quotes.Status;
import com.rollquote.model.request.Kind;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The query of the list route. An empty parameter counts as absent. */
record ListQuery(QuoteFilter filter, int limit) {
    private static final int DEFAULT_LIMIT = 50;
    private static final int MAX_LIMIT = 200;

    static ListQuery read(Function<String, @Nullable String> parameters) {
        Function<String, Optional<String>> given =
                name -> Optional.ofNullable(parameters.apply(name)).filter(text -> !text.isEmpty());
        QuoteFilter filter = new QuoteFilter(
                given.apply("status")
                        .map(text -> oneOf("status", text, Status.values(), Status::wireName))
                        .orElse(null),
                given.apply("kind")
                        .map(text -> oneOf("kind", text, Kind.values(), Kind::wireName))
                        .orElse(null),
                given.apply("reference")
                        .map(text -> withoutNul("reference", text))
                        .orElse(null),
                given.apply("cursor").map(ListQuery::serialIn).orElse(null),
                given.apply("store").map(text -> withoutNul("store", text)).orElse(null));
        return new ListQuery(filter, given.apply("limit").map(ListQuery::limit).orElse(DEFAULT_LIMIT));
    }

    static String cursorAfter(long serial) {
        byte[] bytes = ByteBuffer.allocate(Long.BYTES).putLong(serial).array();
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    private static long serialIn(String cursor) {
        // Eight bytes, of which the first is zero for any serial that will ever be reached.
        if (!cursor.matches("A[A-P][\\w-]{9}")) {
            throw Problem.badRequest("cursor is \"" + cursor + "\". Use the nextCursor of an earlier page.");
        }
        return ByteBuffer.wrap(Base64.getUrlDecoder().decode(cursor)).getLong();
    }

    private static String withoutNul(String parameter, String text) {
        if (text.indexOf('\0') >= 0) {
            throw Problem.badRequest(parameter + " holds a NUL character, which no quote's " + parameter + " can.");
        }
        return text;
    }

    private static int limit(String text) {
        int limit = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (limit < 1 || limit > MAX_LIMIT) {
            throw Problem.badRequest("limit is \"" + text + "\". Use a whole number from 1 to " + MAX_LIMIT + ".");
        }
        return limit;
    }

    private static <T> T oneOf(String parameter, String text, T[] choices, Function<T, String> nameOf) {
        return Arrays.stream(choices)
                .filter(choice -> nameOf.apply(choice).equals(text))
                .findFirst()
                .orElseThrow(() -> Problem.badRequest(parameter + " is \"" + text + "\". Use one of: "
                        + Arrays.stream(choices).map(nameOf).collect(Collectors.joining(", ")) + "."));
    }
}
