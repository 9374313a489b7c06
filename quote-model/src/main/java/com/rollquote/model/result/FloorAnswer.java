package com.rollquote.model.result;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.FlooringRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a flooring quote adds to its result. The figures for the fitter are those of the chosen laying. */
record FloorAnswer(
        List<LaidPiece> placements,
        List<FloorPlan.Seam> seams,
        List<Option> options,
        @JsonUnwrapped Sundries sundries) {

    /**
     * Another way to lay the floors.
     *
     * @param seams how many there are in {@code seamLines}
     */
    record Option(
            int product,
            int seams,
            Length length,
            List<OrderLine> order,
            @Nullable Money total,
            List<LaidPiece> placements,
            List<FloorPlan.Seam> seamLines) {}

    static FloorAnswer of(FlooringRequest request, FloorPlan plan) {
        return new FloorAnswer(
                plan.chosen().placements(),
                plan.chosen().seams(),
                plan.options().stream().map(laying -> option(request, laying)).toList(),
                Sundries.of(request, plan.chosen().seams()));
    }

    private static Option option(FlooringRequest request, FloorPlan.Laying laying) {
        PiecePlan cutting = laying.cutting();
        OrderLine line = PackingBill.orderLine(request, cutting);
        return new Option(
                laying.product(),
                laying.seams().size(),
                cutting.length(),
                List.of(line),
                line.price(),
                laying.placements(),
                laying.seams());
    }
}
