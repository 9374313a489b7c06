package com.rollquote.model.result;

import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.CoveringRequest;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Bills a covering as its cheapest option. The others break a tie, so that a better front is a better plan. */
final class CoveringBill {
    /** Moves the front below the last digit of the length that breaks a tie of costs. */
    private static final int TIE_BREAK_DIGITS = 32;

    private static final int SHARE_DIGITS = 20;

    private CoveringBill() {}

    static Bill of(CoveringRequest request, CoveringPlan plan, Map<Integer, Long> lowerBounds) {
        PiecePlan cheapest = plan.cheapest().cutting();
        BigDecimal rank = PackingBill.rank(request, cheapest);
        // Each count of pieces adds the share of its cost that the cheapest option saves: all of it, if it has no
        // option.
        BigDecimal shortfall = BigDecimal.ZERO;
        BigDecimal share = BigDecimal.ONE;
        int counted = 0;
        for (Option option : plan.options()) {
            shortfall = shortfall.add(
                    share.multiply(BigDecimal.valueOf(option.placements().size() - counted)));
            counted = option.placements().size();
            BigDecimal own = PackingBill.rank(request, option.cutting());
            share = own.subtract(rank).divide(own, SHARE_DIGITS, RoundingMode.CEILING);
        }
        return PackingBill.of(request, cheapest, lowerBounds, lowerBounds.keySet())
                .rankedAt(rank.add(shortfall.movePointLeft(TIE_BREAK_DIGITS)));
    }
}
