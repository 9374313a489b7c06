package com.rollquote.model.result;

import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Bills a wallpaper plan: the rolls of all its products together. */
final class WallpaperBill {
    private WallpaperBill() {}

    static Bill of(WallpaperRequest request, WallpaperPlan plan, Map<Integer, Long> lowerBounds) {
        List<OrderLine> order = new ArrayList<>();
        BigDecimal bought = BigDecimal.ZERO;
        for (Map.Entry<Integer, Long> rolls : plan.rollsByProduct().entrySet()) {
            Wallpaper paper = request.products().get(rolls.getKey());
            Goods goods = Goods.wholeRolls(rolls.getValue(), paper.rollLength(), paper.rollWidth());
            order.add(OrderLine.ofRolls(rolls.getKey(), paper.listing(), goods));
            bought = bought.add(goods.area());
        }
        BigDecimal cut = plan.strips().stream()
                .map(strip -> request.products()
                        .get(strip.product())
                        .rollWidth()
                        .toDecimal()
                        .multiply(strip.place().length().toDecimal()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        long rolls = order.stream().mapToLong(OrderLine::saleSteps).sum();
        long bound = lowerBounds.values().stream().mapToLong(Long::longValue).sum();
        return new Bill(
                Verdict.ofPlan(rolls == bound),
                null,
                Objective.ofRolls(rolls, bound),
                order,
                Bill.wastePercent(bought, cut),
                BigDecimal.valueOf(rolls),
                BigDecimal.valueOf(bound));
    }
}
