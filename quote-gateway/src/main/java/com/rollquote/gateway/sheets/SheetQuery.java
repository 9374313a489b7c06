package com.rollquote.gateway.sheets;

import com.rollquote.gateway.problems.Problem;
import com.rollquote.sheets.Paper;
import io.vertx.core.MultiMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the query parameters of a sheet. Each is null if it is left out. */
final class SheetQuery {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    private SheetQuery() {}

    static @Nullable Integer option(MultiMap query) {
        String given = query.get("option");
        if (given != null && !DIGITS.matcher(given).matches()) {
            throw refusal("option", given, "an index into result.options, from 0");
        }
        return given == null ? null : Integer.valueOf(given);
    }

    static @Nullable Integer wholeNumber(MultiMap query, String name, int least, int most) {
        String given = query.get(name);
        if (given == null) {
            return null;
        }
        if (!DIGITS.matcher(given).matches() || Integer.parseInt(given) < least || Integer.parseInt(given) > most) {
            throw refusal(name, given, "a whole number from " + least + " to " + most);
        }
        return Integer.valueOf(given);
    }

    static @Nullable Paper paper(MultiMap query) {
        String given = query.get("paper");
        if (given == null) {
            return null;
        }
        return Stream.of(Paper.values())
                .filter(paper -> paper.name().equalsIgnoreCase(given))
                .findFirst()
                .orElseThrow(() -> refusal("paper", given, "a4 or letter"));
    }

    private static Problem refusal(String name, String given, String accepted) {
        return Problem.badRequest(name + " is \"" + given + "\", but must be " + accepted + ".");
    }
}
