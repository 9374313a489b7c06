package com.rollquote.model.length;

import com.rollquote.model.json.WireNamed;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The unit in which a request gives its lengths and gets them back. */
public enum Unit implements WireNamed {
    MM(1_000_000),
    CM(10_000_000),
    M(1_000_000_000),
    IN(25_400_000),
    FT(304_800_000),
    YD(914_400_000);

    private static final int ANSWER_DECIMALS = 6;

    private final long nanometres;

    Unit(long nanometres) {
        this.nanometres = nanometres;
    }

    public Length one() {
        return new Length(nanometres);
    }

    public boolean isImperial() {
        return this == IN || this == FT || this == YD;
    }

    /** The length as a number of this unit, as answers give it. */
    public BigDecimal measure(Length length) {
        BigDecimal amount = length.toDecimal()
                .divide(one().toDecimal(), ANSWER_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return amount.scale() < 0 ? amount.setScale(0, RoundingMode.UNNECESSARY) : amount;
    }

    /** The length in words for a message, such as {@code 2.6 m}. */
    public String describe(Length length) {
        return measure(length).toPlainString() + " " + wireName();
    }
}
