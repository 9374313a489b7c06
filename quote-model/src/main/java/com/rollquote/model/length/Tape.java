package com.rollquote.model.length;

import java.math.RoundingMode;

/** Writes lengths as a tape reads: {@code 2.6 m} in a metric unit, and {@code 8' 6 1/2"} in any imperial one. */
public final class Tape {
    private static final int PARTS_PER_INCH = 16;
    private static final int PARTS_PER_FOOT = 12 * PARTS_PER_INCH;
    private static final Length SIXTEENTH = Unit.IN.one().dividedBy(PARTS_PER_INCH);
    private static final Length MILLIMETRE = Unit.MM.one();

    /** Past this, the digits of millimetres are hard to count. */
    private static final Length LONG = Unit.M.one().times(100);

    private final Unit unit;

    public Tape(Unit unit) {
        this.unit = unit;
    }

    public Unit unit() {
        return unit;
    }

    /** A length to cut. It is rounded up to the tape's next mark, so that the piece is never short. */
    public String cut(Length length) {
        return read(length, RoundingMode.CEILING);
    }

    /** A position or a measurement, at the tape's nearest mark. */
    public String nearest(Length length) {
        return read(length, RoundingMode.HALF_UP);
    }

    /** A lower bound. It is rounded down, so that it stays one. */
    public String atLeast(Length length) {
        return read(length, RoundingMode.FLOOR);
    }

    /** A setting that may be typed back in. Between the tape's marks it is a decimal, not the nearest mark. */
    public String exactly(Length length) {
        if (!unit.isImperial()) {
            return unit.describe(length);
        }
        if (isOnMark(length, SIXTEENTH)) {
            return nearest(length);
        }
        return (isOnMark(length, MILLIMETRE) ? Unit.MM : Unit.IN).describe(length);
    }

    /** Both sides of a piece to cut, as in {@code 5.3 × 4 m}. */
    public String cut(Length length, Length width) {
        String first = cut(length);
        String second = cut(width);
        String suffix = " " + unit.wireName();
        boolean sharesUnit = first.endsWith(suffix) && second.endsWith(suffix);
        return (sharesUnit ? first.substring(0, first.length() - suffix.length()) : first) + " × " + second;
    }

    private String read(Length length, RoundingMode rounding) {
        if (unit.isImperial()) {
            long sixteenths = marks(length, SIXTEENTH, rounding);
            return (sixteenths < 0 ? "-" : "") + feetAndInches(Math.abs(sixteenths));
        }
        boolean isTiny = length.isPositive() && Unit.CM.one().exceeds(length);
        Length mark = MILLIMETRE.dividedBy(isTiny ? 100 : unit == Unit.M ? 1 : 10);
        Unit shown = isTiny ? Unit.MM : length.exceeds(LONG) ? Unit.M : unit;
        return shown.describe(mark.times(marks(length, mark, rounding)));
    }

    private static boolean isOnMark(Length length, Length mark) {
        return mark.times(marks(length, mark, RoundingMode.FLOOR)).equals(length);
    }

    private static long marks(Length length, Length mark, RoundingMode rounding) {
        return length.toDecimal().divide(mark.toDecimal(), 0, rounding).longValueExact();
    }

    private static String feetAndInches(long sixteenths) {
        long feet = sixteenths / PARTS_PER_FOOT;
        long rest = sixteenths % PARTS_PER_FOOT;
        if (feet == 0) {
            return inches(rest);
        }
        // Without its 0, 8' 1/2" is easily misread as 8' 1".
        String zero = rest < PARTS_PER_INCH ? "0 " : "";
        return rest == 0 ? feet + "'" : feet + "' " + zero + inches(rest);
    }

    private static String inches(long sixteenths) {
        long whole = sixteenths / PARTS_PER_INCH;
        long parts = sixteenths % PARTS_PER_INCH;
        if (parts == 0) {
            return whole + "\"";
        }
        long common = Long.lowestOneBit(parts);
        return (whole == 0 ? "" : whole + " ") + parts / common + "/" + PARTS_PER_INCH / common + '"';
    }
}
