package com.rollquote.model.result;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Price;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What is bought of one product.
 *
 * @param nanometres the length of all the rolls, which can outgrow a {@link Length}
 */
record Goods(long rolls, BigDecimal nanometres, Length width) {
    static Goods wholeRolls(long rolls, Length rollLength, Length width) {
        return new Goods(rolls, rollLength.toDecimal().multiply(BigDecimal.valueOf(rolls)), width);
    }

    BigDecimal area() {
        return nanometres.multiply(width.toDecimal());
    }

    /** Exact until the one rounding, half up to the currency's smallest unit. */
    Money costAt(Price price) {
        return switch (price.per()) {
            case ROLL -> cost(price, BigDecimal.valueOf(rolls), BigDecimal.ONE);
            case M -> costByLength(price, Unit.M);
            case YD -> costByLength(price, Unit.YD);
            case FT -> costByLength(price, Unit.FT);
            case M2 -> costByArea(price, Unit.M);
            case YD2 -> costByArea(price, Unit.YD);
            case FT2 -> costByArea(price, Unit.FT);
        };
    }

    private Money costByLength(Price price, Unit unit) {
        return cost(price, nanometres, unit.one().toDecimal());
    }

    private Money costByArea(Price price, Unit unit) {
        return cost(price, area(), unit.one().toDecimal().pow(2));
    }

    private static Money cost(Price price, BigDecimal bought, BigDecimal pricedQuantity) {
        int decimals = price.currency().getDefaultFractionDigits();
        return new Money(
                price.amount().multiply(bought).divide(pricedQuantity, decimals, RoundingMode.HALF_UP),
                price.currency());
    }
}
