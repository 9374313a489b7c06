package com.rollquote.model.request;

import com.rollquote.model.json.WireNamed;
import java.math.BigDecimal;
import java.util.Currency;

/** What one roll, or one unit of length or area, costs. */
public record Price(BigDecimal amount, Currency currency, Basis per) {
    /** What the amount buys. */
    public enum Basis implements WireNamed {
        ROLL,
        M,
        YD,
        FT,
        M2,
        YD2,
        FT2
    }
}
