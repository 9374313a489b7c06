package com.rollquote.model.reading;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.TypedLength;
import com.rollquote.model.length.Unit;
import com.rollquote.model.length.UnreadableLengthException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Reads the lengths of one request, numbers and typed text alike, in its unit and within the limits. */
final class LengthReader {
    private static final Length STAND_IN = Length.millimetres(1);
    /** Bounds that keep a number like 1e999999999 from ever being expanded. Both lie outside the limits in any unit. */
    private static final BigDecimal TINY = new BigDecimal("1e-12");

    private static final BigDecimal HUGE = new BigDecimal("1e9");

    private final Unit unit;
    private final boolean isUnitKnown;

    LengthReader(Value unitValue) {
        unit = unitValue.oneOf(List.of(Unit.values()));
        isUnitKnown = unitValue.isSound();
    }

    Unit unit() {
        return unit;
    }

    Length positive(Value value) {
        return read(value, false);
    }

    Length positiveOr(Value value, Length fallback) {
        return value.isGiven() ? positive(value) : fallback;
    }

    Length zeroOrMore(Value value) {
        return read(value, true);
    }

    Length zeroOrMoreOr(Value value, Length fallback) {
        return value.isGiven() ? zeroOrMore(value) : fallback;
    }

    /** A corner may lie at zero, or on either side of it. */
    Length coordinate(Value value) {
        if (!value.json().isNumber()) {
            return zeroOrMore(value);
        }
        if (!isUnitKnown) {
            value.markUnsound();
            return STAND_IN;
        }
        BigDecimal number = value.json().decimalValue();
        Length distance = inUnit(number.abs().min(HUGE));
        return distance.exceeds(Limits.LONGEST)
                ? value.refuseAsNot("a position within 10 km of 0", STAND_IN)
                : distance.times(number.signum());
    }

    private Length read(Value value, boolean mayBeZero) {
        String expected = (mayBeZero ? "0 or " : "") + "a length " + Limits.LENGTH_RANGE;
        boolean isTyped = value.json().isTextual();
        if (!isTyped && !value.isNumberWithin(BigDecimal.ZERO, HUGE)) {
            return value.refuseAsNot(expected, STAND_IN);
        }
        if (!isUnitKnown) {
            value.markUnsound();
            return STAND_IN;
        }
        Length length;
        try {
            length = isTyped
                    ? TypedLength.read(value.json().textValue(), unit)
                    : inUnit(value.json().decimalValue());
        } catch (UnreadableLengthException e) {
            value.refuse(value.name() + " is " + value.shown() + ", which " + e.getMessage() + ".");
            return STAND_IN;
        }
        boolean isWithinLimits = !Limits.SHORTEST.exceeds(length) && !length.exceeds(Limits.LONGEST);
        return isWithinLimits || (mayBeZero && length.isZero()) ? length : value.refuseAsNot(expected, STAND_IN);
    }

    private Length inUnit(BigDecimal number) {
        return number.compareTo(TINY) < 0
                ? Length.ZERO
                : new Length(number.multiply(unit.one().toDecimal())
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact());
    }
}
