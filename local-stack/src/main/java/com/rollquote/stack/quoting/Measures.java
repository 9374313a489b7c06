package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.length.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Words a quote's lengths: metric ones as the answer gives them, imperial ones as a tape reads. */
final class Measures {
    /** How far an answer's six decimals may be off. Without it, 8.666667 ft would round up past 8' 8". */
    private static final BigDecimal ROUNDING = new BigDecimal("0.000001");

    private final Unit unit;
    private final Tape tape;

    private Measures(Unit unit) {
        this.unit = unit;
        this.tape = new Tape(unit);
    }

    static Measures of(JsonNode quote) {
        return new Measures(Stream.of(Unit.values())
                .filter(unit -> unit.wireName().equals(quote.path("unit").asText()))
                .findFirst()
                .orElse(Unit.MM));
    }

    /** Never short. */
    String cut(BigDecimal length) {
        return unit.isImperial() ? tape.cut(exact(length.subtract(ROUNDING))) : decimal(length);
    }

    String size(BigDecimal length, BigDecimal width) {
        return (unit.isImperial() ? cut(length) : Wording.number(length)) + " x " + cut(width);
    }

    String position(BigDecimal length) {
        return unit.isImperial() ? tape.nearest(exact(length)) : decimal(length);
    }

    String point(JsonNode point) {
        return point(point.path(0).decimalValue(), point.path(1).decimalValue());
    }

    String point(BigDecimal x, BigDecimal y) {
        return unit.isImperial()
                ? "[" + position(x) + ", " + position(y) + "]"
                : "[" + Wording.number(x) + ", " + Wording.number(y) + "]";
    }

    /** A run of gripper or seam tape. */
    String run(JsonNode length) {
        return unit.isImperial() ? cut(length.decimalValue()) : Wording.roundedUp(length) + " " + unit.wireName();
    }

    /** As the till rings it up, which may be in tenths of a foot or in yards. */
    String bought(JsonNode length) {
        return decimal(length.decimalValue());
    }

    String used(JsonNode objective) {
        JsonNode value = objective.path("value");
        return isInRolls(objective) ? Wording.count(value.asLong(), "roll") : cut(value.decimalValue());
    }

    /** Rounded down, so that it stays a bound. */
    String bound(JsonNode objective) {
        BigDecimal bound = objective.path("lowerBound").decimalValue();
        if (isInRolls(objective)) {
            return Wording.count(bound.longValue(), "roll");
        }
        return unit.isImperial() ? tape.atLeast(exact(bound.add(ROUNDING))) : decimal(bound);
    }

    private static boolean isInRolls(JsonNode objective) {
        return objective.path("measure").asText().equals("rolls");
    }

    private String decimal(BigDecimal length) {
        return Wording.number(length) + " " + unit.wireName();
    }

    private Length exact(BigDecimal length) {
        return new Length(length.multiply(unit.one().toDecimal())
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact());
    }
}
