package com.rollquote.model.result;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.Price;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.RollRequest;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Bills pieces laid on a roll, and ranks the alternative products. */
public final class PackingBill {
    /** Above the cost of any plan. */
    private static final BigDecimal WITHOUT_PLAN = BigDecimal.ONE.movePointRight(60);
    /** Moves a length in nanometres below the last digit of any price or area, where it only breaks ties. */
    private static final int TIE_BREAK_DIGITS = 30;

    private PackingBill() {}

    /** What a plan counts for: its order's price if every alternative has one, else its area. */
    public static BigDecimal cost(RollRequest request, PiecePlan plan) {
        RollGoods product = request.goods(plan.product());
        return cost(request, product, goods(product, plan.rollLengths()), plan.length());
    }

    /** The least that a plan of at least this length can count for; empty if it would not fit the product's sheet. */
    public static Optional<BigDecimal> leastCost(RollRequest request, int index, Length bound) {
        RollGoods product = request.goods(index);
        Length longest = product.maxLength();
        long rolls = longest == null ? 1 : Math.max(1, bound.ceilDiv(longest));
        if (product.isSheet() && rolls > 1) {
            return Optional.empty();
        }
        return Optional.of(cost(request, product, goods(product, rolls, bound.ceilDiv(product.saleStep())), bound));
    }

    /** Of plans that cost the same, the shorter ranks first. */
    public static BigDecimal rank(RollRequest request, PiecePlan plan) {
        return cost(request, plan).add(plan.length().toDecimal().movePointLeft(TIE_BREAK_DIGITS));
    }

    static Bill of(PackingRequest request, PiecePlan plan, Map<Integer, Long> lowerBounds) {
        return of(request, plan, lowerBounds, request.servingProducts());
    }

    static Bill of(
            RollRequest request, PiecePlan plan, Map<Integer, Long> lowerBounds, Collection<Integer> servingProducts) {
        RollGoods product = request.goods(plan.product());
        Goods goods = goods(product, plan.rollLengths());
        Unit unit = request.terms().unit();
        Length bound = boundOf(plan.product(), lowerBounds);
        BigDecimal rank = rank(request, plan);
        BigDecimal tieBreak = bound.toDecimal().movePointLeft(TIE_BREAK_DIGITS);
        // Once its length is proven, only another product can beat the plan, or fewer rolls if they are sold whole.
        BigDecimal costBound = servingProducts.stream()
                .filter(other -> other != plan.product() || !bound.equals(plan.length()) || product.isSoldWhole())
                .flatMap(other -> leastCost(request, other, boundOf(other, lowerBounds)).stream())
                .map(least -> least.add(tieBreak))
                .reduce(rank, BigDecimal::min);
        BigDecimal cut = plan.placements().stream()
                .map(placed -> placed.outline().area())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Bill(
                Verdict.ofPlan(bound.equals(plan.length()) && rank.compareTo(costBound) == 0),
                plan.product(),
                Objective.ofLength(unit.measure(plan.length()), unit.measure(bound)),
                List.of(orderLine(request, plan)),
                Bill.wastePercent(goods.area(), cut),
                rank,
                costBound);
    }

    static Bill withoutPlan(PackingRequest request, Map<Integer, Long> lowerBounds) {
        List<Integer> sheets = request.servingProducts();
        Optional<BigDecimal> leastCost = sheets.stream()
                .flatMap(sheet -> leastCost(request, sheet, boundOf(sheet, lowerBounds)).stream())
                .reduce(BigDecimal::min);
        Length bound = sheets.stream()
                .map(sheet -> boundOf(sheet, lowerBounds))
                .reduce(Length::min)
                .orElseThrow();
        return new Bill(
                leastCost.isPresent() ? Verdict.UNDECIDED : Verdict.IMPOSSIBLE,
                null,
                Objective.ofLength(null, request.terms().unit().measure(bound)),
                List.of(),
                null,
                WITHOUT_PLAN,
                leastCost.orElse(WITHOUT_PLAN));
    }

    private static Length boundOf(int product, Map<Integer, Long> lowerBounds) {
        return new Length(lowerBounds.getOrDefault(product, 0L));
    }

    private static BigDecimal cost(RollRequest request, RollGoods product, Goods goods, Length used) {
        Price price = product.listing().price();
        if (price != null && request.isFullyPriced()) {
            return goods.costAt(price).amount();
        }
        return product.isSheet()
                ? goods.area()
                : used.toDecimal().multiply(product.rollWidth().toDecimal());
    }

    static OrderLine orderLine(RollRequest request, PiecePlan plan) {
        RollGoods product = request.goods(plan.product());
        Goods goods = goods(product, plan.rollLengths());
        Unit unit = request.terms().unit();
        return product.isSoldWhole()
                ? OrderLine.ofRolls(plan.product(), product.listing(), goods)
                : OrderLine.ofLength(plan.product(), product.listing(), goods, product.saleStep(), unit);
    }

    private static Goods goods(RollGoods product, List<Length> rollLengths) {
        return goods(
                product,
                rollLengths.size(),
                rollLengths.stream()
                        .mapToLong(used -> used.ceilDiv(product.saleStep()))
                        .sum());
    }

    private static Goods goods(RollGoods product, long rolls, long saleSteps) {
        return product.isSoldWhole()
                ? Goods.wholeRolls(rolls, Objects.requireNonNull(product.maxLength()), product.rollWidth())
                : new Goods(rolls, product.saleStep().times(saleSteps).toDecimal(), product.rollWidth());
    }
}
