package com.rollquote.sheets.scene;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes any text fit to be drawn, and breaks it into lines. */
public final class Lettering {
    private static final Pattern BLANKS = Pattern.compile("[ \\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** They would turn round the figures that follow a name. */
    private static final Pattern DIRECTION_CONTROLS = Pattern.compile("[\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private static final Pattern NOT_CHARACTERS = Pattern.compile("[\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    /** A space, unless it is inside a measurement such as {@code 2.6 m} or {@code 8' 6 1/2" × 3'}. */
    private static final Pattern BREAK =
            Pattern.compile("(?<![\\d'×])(?<!No\\.)(?<!\\d:) (?![×·])|(?<=[\\d']) (?![\\d×]|[cm]?m\\b)");

    private static final String ELLIPSIS = "…";

    private Lettering() {}

    /** The text on one line, with its accents composed, and without the characters that XML forbids. */
    public static String clean(String text) {
        String spaced = BLANKS.matcher(text).replaceAll(" ").strip();
        if (spaced.chars().allMatch(character -> character <= 0xff)) {
            return spaced;
        }
        String plain = DIRECTION_CONTROLS.matcher(spaced).replaceAll("");
        return Normalizer.normalize(NOT_CHARACTERS.matcher(plain).replaceAll("\uFFFD"), Normalizer.Form.NFC);
    }

    /** Whether it takes no room of its own, as an accent or a joiner. */
    public static boolean isAttached(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT;
    }

    /** Lines of at most the width. If there would be too many, the last ends in an ellipsis. */
    public static List<String> lines(String text, Type type, double width, int most) {
        List<String> lines = new ArrayList<>();
        String rest = clean(text);
        while (!rest.isEmpty()) {
            int end = fitting(rest, type, width);
            if (end < rest.length() && lines.size() == most - 1) {
                lines.add(rest.substring(0, fitting(rest, type, width - type.widthOf(ELLIPSIS)))
                                .strip()
                        + ELLIPSIS);
                break;
            }
            end = end < rest.length() ? lastBreak(rest, end) : end;
            lines.add(rest.substring(0, end).strip());
            rest = rest.substring(end).strip();
        }
        return lines;
    }

    /** The text on one line of at most the width. */
    public static String shortened(String text, Type type, double width) {
        return String.join("", lines(text, type, width, 1));
    }

    /** Where the longest start that fits ends; never before the first character. */
    private static int fitting(String text, Type type, double width) {
        double used = 0;
        int end = 0;
        while (end < text.length()) {
            int character = text.codePointAt(end);
            used += type.face().widthOf(character) * type.size();
            if (used > width && end > 0) {
                break;
            }
            end += Character.charCount(character);
        }
        return end;
    }

    private static int lastBreak(String text, int limit) {
        int last = limit;
        Matcher space = BREAK.matcher(text).region(1, limit + 1).useTransparentBounds(true);
        while (space.find()) {
            last = space.start();
        }
        return last;
    }
}
