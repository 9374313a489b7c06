package com.rollquote.model.length;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a length as a person types it. What could mean two things is refused, never guessed. */
public final class TypedLength {
    private static final int LONGEST_TEXT = 64;
    private static final BigDecimal LONGEST = BigDecimal.valueOf(Long.MAX_VALUE);
    private static final int INCHES_IN_A_FOOT = 12;
    private static final Pattern FEET_DASH_INCHES = Pattern.compile("(\\d+)-(\\d+(?:[.,]\\d+|[ -]\\d+/\\d+)?)");
    /** A number, then either the end, or a unit and whatever joins it to a further number. */
    private static final Pattern TERM = Pattern.compile(
            "\\G([.,]?\\d(?:[\\d.,/ -]*\\d)?)(?: ?(\\p{L}+|['\"])(?:\\.(?!\\d))?(?:(?:, |-| and | )(?=[.,]?\\d))?|$)");

    private record Term(String number, @Nullable Unit unit) {}

    private TypedLength() {}

    /**
     * Reads text to the nearest nanometre.
     *
     * @param unit that of text with no unit of its own
     * @throws UnreadableLengthException if it is no length, or could be more than one
     */
    public static Length read(String typed, Unit unit) {
        if (typed.length() > LONGEST_TEXT) {
            throw UnreadableLengthException.noLength();
        }
        List<Term> terms = termsOf(Typography.plain(typed), unit);
        Unit larger = Objects.requireNonNullElse(terms.get(0).unit(), unit);
        BigDecimal total = nanometres(terms.get(0).number(), larger);
        for (int index = 1; index < terms.size(); index++) {
            Term before = terms.get(index - 1);
            Term term = terms.get(index);
            Unit smaller = term.unit() != null ? term.unit() : unitImpliedAfter(before.number(), larger, term.number());
            BigDecimal part = nanometres(term.number(), smaller);
            if (!isWhole(before.number()) || !isPartOf(larger, smaller, part)) {
                throw new UnreadableLengthException("does not add up as one length. Give whole larger units first and "
                        + "the rest after them, as in 8' 6\" or 2 m 60 cm");
            }
            total = total.add(part);
            larger = smaller;
        }
        return new Length(total.min(LONGEST).setScale(0, RoundingMode.HALF_UP).longValueExact());
    }

    private static List<Term> termsOf(String text, Unit unit) {
        Matcher dashed = FEET_DASH_INCHES.matcher(text);
        if (dashed.matches()) {
            return feetDashInches(dashed.group(1), dashed.group(2), unit);
        }
        List<Term> terms = new ArrayList<>();

        int end = 0;
        for (Matcher term = TERM.matcher(text); term.find(); end = term.end()) {
            terms.add(new Term(term.group(1), term.group(2) == null ? null : UnitWords.unitOf(term.group(2))));
        }
        if (terms.isEmpty() || end < text.length()) {
            throw UnreadableLengthException.noLength();
        }
        return terms;
    }

    /** Builders write 13-6 for feet and inches, but only a request in feet vouches for that. */
    private static List<Term> feetDashInches(String feet, String inches, Unit unit) {
        if (unit == Unit.FT) {
            return List.of(new Term(feet, Unit.FT), new Term(inches, Unit.IN));
        }
        if (!isWhole(inches) || inches.length() > 2 || Integer.parseInt(inches) >= INCHES_IN_A_FOOT) {
            throw UnreadableLengthException.noLength();
        }
        throw UnreadableLengthException.ambiguous(
                feet + "' " + inches + "\"", feet + "." + inches + " " + unit.wireName());
    }

    /** The unit of the last number in 5'9 or 2m60. */
    private static Unit unitImpliedAfter(String whole, Unit larger, String rest) {
        if (larger == Unit.FT) {
            if (rest.matches("\\d+/\\d+")) {
                throw UnreadableLengthException.ambiguous(whole + " " + rest + " ft", whole + "' " + rest + "\"");
            }
            return Unit.IN;
        }
        if (larger != Unit.M || !isWhole(rest) || rest.length() > 3) {
            throw UnreadableLengthException.noLength();
        }
        if (rest.length() == 1) {
            throw UnreadableLengthException.ambiguous(whole + "." + rest + " m", whole + ".0" + rest + " m");
        }
        return rest.length() == 2 ? Unit.CM : Unit.MM;
    }

    private static boolean isPartOf(Unit larger, Unit smaller, BigDecimal nanometres) {
        return larger.isImperial() == smaller.isImperial()
                && larger.one().exceeds(smaller.one())
                && nanometres.compareTo(larger.one().toDecimal()) < 0;
    }

    private static boolean isWhole(String number) {
        return number.chars().allMatch(Character::isDigit);
    }

    private static BigDecimal nanometres(String number, Unit unit) {
        return TypedNumber.read(number, unit).multiply(unit.one().toDecimal());
    }
}
