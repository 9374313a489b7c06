package com.rollquote.model.result;

import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.request.FlooringRequest;
import java.math.BigDecimal;
import java.util.Map;

/** Bills a floor as the pieces that are cut for it. Its options count for nothing. */
public final class FloorBill {

    /** Moves a count of seams below the last digit of the length that breaks a tie of costs. */
    private static final int TIE_BREAK_DIGITS = 40;

    private FloorBill() {}

    /** Of layings that cost the same and are equally long, the one with fewer seams ranks first. */
    public static BigDecimal rank(FlooringRequest request, FloorPlan.Laying laying) {
        return PackingBill.rank(request, laying.cutting())
                .add(BigDecimal.valueOf(laying.seams().size(), TIE_BREAK_DIGITS));
    }

    static Bill of(FlooringRequest request, FloorPlan plan, Map<Integer, Long> lowerBounds) {
        return PackingBill.of(request, plan.chosen().cutting(), lowerBounds, lowerBounds.keySet())
                .rankedAt(rank(request, plan.chosen()));
    }
}
