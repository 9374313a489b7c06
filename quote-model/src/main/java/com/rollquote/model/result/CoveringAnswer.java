package com.rollquote.model.result;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.CoveringRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a covering quote adds to its result. */
record CoveringAnswer(List<LaidPiece> placements, List<Option> options) {
    /** One point of the front. */
    record Option(
            int product,
            int pieces,
            Length length,
            List<OrderLine> order,
            @Nullable Money total,
            boolean guillotine,
            CoveringPlan.Symmetry symmetry,
            List<LaidPiece> placements,
            List<CoveringPlan.Cut> cuts) {}

    static CoveringAnswer of(CoveringRequest request, CoveringPlan plan) {
        return new CoveringAnswer(
                plan.cheapest().placements(),
                plan.options().stream().map(option -> option(request, option)).toList());
    }

    private static Option option(CoveringRequest request, CoveringPlan.Option option) {
        PiecePlan cutting = option.cutting();
        OrderLine line = PackingBill.orderLine(request, cutting);
        return new Option(
                option.product(),
                option.placements().size(),
                cutting.length(),
                List.of(line),
                line.price(),
                option.guillotine(),
                option.symmetry(),
                option.placements(),
                option.cuts());
    }
}
