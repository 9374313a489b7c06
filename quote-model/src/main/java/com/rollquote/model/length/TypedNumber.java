package com.rollquote.model.length;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The number in a typed length: whole, decimal with a point or a comma, grouped in thousands, or with a fraction. */
final class TypedNumber {
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)[ -])?(\\d+)/(\\d+)");
    private static final Pattern DECIMAL_OR_THOUSANDS = Pattern.compile("([1-9]\\d{0,2})([.,])(\\d{3})");
    private static final Pattern DECIMAL = Pattern.compile("\\d+|\\d*[.,]\\d+");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([ .,])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

    private TypedNumber() {}

    static BigDecimal read(String text, Unit unit) {
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            return fraction(fraction);
        }
        Matcher either = DECIMAL_OR_THOUSANDS.matcher(text);
        if (either.matches() && (either.group(2).equals(",") || mayGroupWithPoints(unit))) {
            throw ambiguous(either.group(1), either.group(3), unit);
        }
        if (DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text.replace(',', '.'));
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            String whole = grouped.group(1).replace(grouped.group(2), "");
            return new BigDecimal(grouped.group(3) == null ? whole : whole + "." + grouped.group(3));
        }
        throw UnreadableLengthException.noLength();
    }

    /** In metres or inches, 2.625 is an everyday decimal. In millimetres, much of Europe means 2625 by it. */
    private static boolean mayGroupWithPoints(Unit unit) {
        return unit == Unit.MM || unit == Unit.CM;
    }

    private static UnreadableLengthException ambiguous(String before, String after, Unit unit) {
        String decimal =
                new BigDecimal(before + "." + after).stripTrailingZeros().toPlainString();
        // The reading must itself be one that can be typed.
        boolean isStillAmbiguous = mayGroupWithPoints(unit)
                && DECIMAL_OR_THOUSANDS.matcher(decimal).matches();
        return UnreadableLengthException.ambiguous(
                decimal + (isStillAmbiguous ? "0 " : " ") + unit.wireName(), before + after + " " + unit.wireName());
    }

    private static BigDecimal fraction(Matcher parts) {
        BigDecimal numerator = new BigDecimal(parts.group(2));
        BigDecimal denominator = new BigDecimal(parts.group(3));
        if (numerator.compareTo(denominator) >= 0) {
            throw new UnreadableLengthException(
                    "has a fraction that is not below 1. Put a space after the whole number, as in 20 1/2");
        }
        BigDecimal whole = parts.group(1) == null ? BigDecimal.ZERO : new BigDecimal(parts.group(1));
        return whole.add(numerator.divide(denominator, MathContext.DECIMAL128));
    }
}
