package com.rollquote.gateway.cutlists;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decodes a file whose encoding is marked, declared, or plain from its bytes. */
final class Encoding {
    /** Stands for bytes that are no character in the encoding. */
    static final char UNREADABLE = '\uFFFD';

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
    private static final List<Charset> MARKED = Stream.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
            .map(Charset::forName)
            .toList();

    /** How xlsx and ods, xls, and PDF files begin. */
    private static final List<String> DOCUMENTS = List.of("504b0304", "d0cf11e0", "25504446");

    private Encoding() {}

    /** Empty if the file is in a code page that nothing names. A byte-order mark outranks what was declared. */
    static Optional<String> decode(byte[] file, @Nullable Charset declared) {
        if (DOCUMENTS.stream().anyMatch(start -> startsWith(file, HexFormat.of().parseHex(start)))) {
            throw Findings.refusal(
                    "The file is a workbook or a document, not text. Save the sheet as CSV, or paste its cells.");
        }
        for (Charset charset : MARKED) {
            if (startsWith(file, BYTE_ORDER_MARK.getBytes(charset))) {
                return Optional.of(new String(file, charset).replace(BYTE_ORDER_MARK, ""));
            }
        }
        // "UTF-16" leaves the order of the bytes open.
        if (declared != null && !declared.equals(StandardCharsets.UTF_16)) {
            return Optional.of(new String(file, declared));
        }
        return utf16(file).or(() -> utf8(file));
    }

    /** Digits and separators have a zero byte each, always on the same side. */
    private static Optional<String> utf16(byte[] file) {
        int[] zeros = new int[2];
        for (int index = 0; index < file.length; index++) {
            zeros[index % 2] += file[index] == 0 ? 1 : 0;
        }
        return Math.abs(zeros[0] - zeros[1]) > file.length / 16 + 1
                ? Optional.of(
                        new String(file, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE))
                : Optional.empty();
    }

    /** A code page's letters seldom make valid UTF-8, so a file in which most do is UTF-8 with stray bytes. */
    private static Optional<String> utf8(byte[] file) {
        String text = new String(file, StandardCharsets.UTF_8);
        long stray = text.chars().filter(letter -> letter == UNREADABLE).count();
        long sound = text.chars().filter(letter -> letter > Byte.MAX_VALUE).count() - stray;
        return stray == 0 || sound > stray || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), file)
                ? Optional.of(text)
                : Optional.empty();
    }

    private static boolean startsWith(byte[] file, byte[] start) {
        return file.length >= start.length && Arrays.equals(file, 0, start.length, start, 0, start.length);
    }
}
