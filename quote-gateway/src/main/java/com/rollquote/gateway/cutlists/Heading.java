package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Unit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A header's cell, taken apart: "Cut length (cm)" has the words cut and length, and a unit.
 *
 * @param words in small letters and without accents
 */
record Heading(
        int column,
        String text,
        List<String> words,
        @Nullable Unit unit) {
    private static final int LONGEST = 80;
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern JOINT = Pattern.compile("(?<=\\p{L})['’](?=\\p{L})|(?<=кол)-(?=во)");
    private static final Pattern WORD = Pattern.compile("\\p{L}+\\d?|\\d+|['\"]");
    private static final Set<String> FILLERS =
            Spelling.setOf("of the to per each s no nr num number required reqd req needed en em de du la в");

    /** May stand beside a field's name and leave its meaning as it is. */
    private static final Set<String> QUALIFIERS = Spelling.setOf(
            "cut cutting piece pieces pcs strip strips part item drop panel finished final net order room stk szt шт");

    /** Say that a column is about something other than the cuts. */
    private static final Set<String> OTHER_SUBJECTS = Spelling.setOf("""
            roll stock price cost preis prix precio id sku code ean article pos position line row index job batch lot
            order invoice year date floor level weight thickness area repeat colour color note notes comment
            """);

    static Heading of(int column, String text) {
        String spaced = text.length() > LONGEST ? "" : CAMEL_HUMP.matcher(text).replaceAll(" ");
        List<String> words = new ArrayList<>();
        Set<Unit> units = EnumSet.noneOf(Unit.class);
        WORD.matcher(JOINT.matcher(Spelling.plain(spaced)).replaceAll(""))
                .results()
                .forEach(word -> UnitName.of(word.group()).ifPresentOrElse(units::add, () -> words.add(word.group())));
        // In "length in cm" and "qty in pcs" it is no unit, and "ft in" are feet with their inches.
        boolean couldBePreposition = spaced.matches("(?i).*(?<![a-z])in[ _(]+\\p{L}.*");
        boolean isCounted = words.stream().anyMatch(Field.QUANTITY::isNamed)
                && words.stream().anyMatch(Field.QUANTITY::isLooselyNamed);
        if (units.contains(Unit.FT) || (couldBePreposition && (units.size() > 1 || isCounted))) {
            units.remove(Unit.IN);
        }
        words.removeAll(FILLERS);
        if (units.size() > 1) {
            words.add("in several units");
        }
        return new Heading(
                column, text, List.copyOf(words), units.stream().findFirst().orElse(null));
    }

    static List<Heading> allOf(Row row) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(column -> of(column, row.cell(column)))
                .toList();
    }

    boolean names(Field field) {
        return suits(field)
                && mentions(field)
                && words.stream()
                        .allMatch(
                                word -> field.isNamed(word) || field.isLooselyNamed(word) || QUALIFIERS.contains(word));
    }

    boolean looselyNames(Field field) {
        return suits(field) && !words.isEmpty() && words.stream().allMatch(field::isLooselyNamed);
    }

    /** A quantity in metres is no count. */
    private boolean suits(Field field) {
        return unit == null || field == Field.LENGTH || field == Field.WIDTH;
    }

    boolean mentions(Field field) {
        return words.stream().anyMatch(field::isNamed);
    }

    boolean isAboutSomethingElse() {
        return words.stream().anyMatch(OTHER_SUBJECTS::contains);
    }

    String shown() {
        return "column " + Row.letterOf(column) + (text.isEmpty() ? "" : " (" + Row.quoted(text) + ")");
    }
}
