package com.rollquote.model.length;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;

/** An exact length or position. Every metric and imperial unit is a whole number of nanometres. */
public record Length(@JsonValue long nanometres) implements Comparable<Length> {
    public static final Length ZERO = new Length(0);

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Length {}

    public static Length millimetres(long millimetres) {
        return Unit.MM.one().times(millimetres);
    }

    public static Length max(Length a, Length b) {
        return a.exceeds(b) ? a : b;
    }

    public static Length min(Length a, Length b) {
        return a.exceeds(b) ? b : a;
    }

    public Length plus(Length other) {
        return new Length(Math.addExact(nanometres, other.nanometres));
    }

    public Length minus(Length other) {
        return new Length(Math.subtractExact(nanometres, other.nanometres));
    }

    public Length times(long factor) {
        return new Length(Math.multiplyExact(nanometres, factor));
    }

    /** Rounds down to the nanometre. */
    public Length dividedBy(long parts) {
        return new Length(Math.floorDiv(nanometres, parts));
    }

    /** How many whole steps fit in this length. */
    public long floorDiv(Length step) {
        return Math.floorDiv(nanometres, step.nanometres);
    }

    /** How many steps it takes to cover this length. */
    public long ceilDiv(Length step) {
        return -Math.floorDiv(-nanometres, step.nanometres);
    }

    /** What is left after whole steps; never negative. */
    public Length mod(Length step) {
        return new Length(Math.floorMod(nanometres, step.nanometres));
    }

    public boolean exceeds(Length other) {
        return nanometres > other.nanometres;
    }

    public boolean isZero() {
        return nanometres == 0;
    }

    public boolean isPositive() {
        return nanometres > 0;
    }

    /** For products and sums that can outgrow a {@code long}. */
    public BigDecimal toDecimal() {
        return BigDecimal.valueOf(nanometres);
    }

    @Override
    public int compareTo(Length other) {
        return Long.compare(nanometres, other.nanometres);
    }
}
