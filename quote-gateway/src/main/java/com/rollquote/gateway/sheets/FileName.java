package com.rollquote.gateway.sheets;

import com.rollquote.jobs.quotes.Quote;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names a sheet's file after its order number, as in {@code cut-sheet-SO-1042.pdf}. */
final class FileName {
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9-]+");
    private static final int MOST_CHARACTERS = 40;
    private static final int ID_CHARACTERS = 8;

    private FileName() {}

    /** The header by RFC 6266. A client that knows only ASCII names gets the quote's id in place of other letters. */
    static String disposition(Quote quote, @Nullable Integer option, Format format) {
        String id = quote.id().toString().substring(0, ID_CHARACTERS);
        String reference = UNSAFE.matcher(Objects.requireNonNullElse(quote.reference(), ""))
                .replaceAll(" ")
                .strip()
                .replace(' ', '-')
                .codePoints()
                .limit(MOST_CHARACTERS)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String ending = (option == null ? "" : "-option-" + (option + 1)) + "." + format.extension();
        boolean isPlain = PLAIN.matcher(reference).matches();
        String header = format.disposition() + "; filename=\"cut-sheet-" + (isPlain ? reference : id) + ending + '"';
        return isPlain || reference.isEmpty()
                ? header
                : header + "; filename*=UTF-8''cut-sheet-" + URLEncoder.encode(reference, StandardCharsets.UTF_8)
                        + ending;
    }
}
