package com.rollquote.gateway.cutlists;

import com.rollquote.gateway.problems.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A saved list's {@code Content-Type}. */
final class FileType {
    /** Browsers on Windows call any CSV file Excel's, and curl calls any body a form. */
    private static final Pattern ACCEPTED =
            Pattern.compile("|text/.*|application/(csv|x-csv|vnd\\.ms-excel|octet-stream|x-www-form-urlencoded)");

    private static final Pattern CHARSET = Pattern.compile(";\\s*charset\\s*=\\s*\"?([^\";\\s]+)");

    private FileType() {}

    /** Null if the header names none. Refuses a type that is no table of text. */
    static @Nullable Charset charsetOf(@Nullable String contentType) {
        String header = Objects.requireNonNullElse(contentType, "").toLowerCase(Locale.ROOT);
        String type = header.split(";", 2)[0].strip();
        if (!ACCEPTED.matcher(type).matches()) {
            throw Problem.unsupportedType("The Content-Type is " + Row.quoted(type)
                    + ". Save the list as CSV, and send the file itself as the body, with Content-Type: text/csv.");
        }
        Matcher named = CHARSET.matcher(header);
        if (!named.find()) {
            return null;
        }
        try {
            Charset charset = Charset.forName(named.group(1));
            // As browsers do: files that go by this name hold Windows' quotes and dashes too.
            return charset.equals(StandardCharsets.ISO_8859_1) ? CodePage.WESTERN.charset() : charset;
        } catch (IllegalArgumentException unknown) {
            throw Problem.unsupportedType("The charset " + Row.quoted(named.group(1))
                    + " is unknown. Send one such as utf-8, utf-16 or windows-1252, or none.");
        }
    }
}
