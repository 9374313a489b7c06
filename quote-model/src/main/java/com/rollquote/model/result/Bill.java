package com.rollquote.model.result;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plan comes to.
 *
 * @param product the chosen alternative, where products are alternatives
 * @param cost what plans for one request are ranked by
 * @param costBound a cost that no plan can beat
 */
record Bill(
        Verdict verdict,
        @Nullable Integer product,
        Objective objective,
        List<OrderLine> order,
        @Nullable BigDecimal wastePercent,
        BigDecimal cost,
        BigDecimal costBound) {

    /** The share of what is bought that ends up in no cut piece. */
    static BigDecimal wastePercent(BigDecimal bought, BigDecimal cut) {
        return bought.signum() == 0
                ? BigDecimal.ZERO
                : bought.subtract(cut).movePointRight(2).divide(bought, 1, RoundingMode.HALF_UP);
    }

    Bill rankedAt(BigDecimal rank) {
        return new Bill(verdict, product, objective, order, wastePercent, rank, costBound);
    }

    /** Absent unless every line has a price, since a partial sum would quote short. */
    @Nullable
    Money total() {
        List<Money> prices =
                order.stream().map(OrderLine::price).filter(Objects::nonNull).toList();
        return prices.size() < order.size()
                ? null
                : prices.stream().reduce(Money::plus).orElse(null);
    }
}
