package com.rollquote.model.result;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PlainRoll;
import com.rollquote.model.request.Price;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Bills a cut list, and ranks its alternative rolls. */
public final class CutListBill {
    private CutListBill() {}

    /** What some rolls of a product count for: their price if every alternative has one, else their length. */
    public static BigDecimal cost(CutListRequest request, int product, long rolls) {
        PlainRoll roll = request.products().get(product);
        Price price = roll.listing().price();
        Goods goods = goods(roll, rolls);
        return price != null && request.isFullyPriced() ? goods.costAt(price).amount() : goods.nanometres();
    }

    static Bill of(CutListRequest request, CutListPlan plan, Map<Integer, Long> lowerBounds) {
        PlainRoll roll = request.products().get(plan.product());
        Goods goods = goods(roll, plan.rollCount());
        BigDecimal cut = request.strips().stream()
                .map(line -> line.length().toDecimal().multiply(BigDecimal.valueOf(line.quantity())))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal costBound = request.servingProducts().stream()
                .map(product -> cost(request, product, lowerBounds.getOrDefault(product, 0L)))
                .reduce(BigDecimal::min)
                .orElseThrow();
        BigDecimal cost = cost(request, plan.product(), goods.rolls());
        long bound = lowerBounds.getOrDefault(plan.product(), 0L);
        return new Bill(
                Verdict.ofPlan(goods.rolls() == bound && cost.compareTo(costBound) <= 0),
                plan.product(),
                Objective.ofRolls(goods.rolls(), bound),
                List.of(OrderLine.ofRolls(plan.product(), roll.listing(), goods)),
                Bill.wastePercent(goods.nanometres(), cut),
                cost,
                costBound);
    }

    private static Goods goods(PlainRoll roll, long rolls) {
        return Goods.wholeRolls(rolls, roll.rollLength(), Length.ZERO);
    }
}
