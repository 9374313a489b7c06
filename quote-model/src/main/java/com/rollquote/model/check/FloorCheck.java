package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.result.PackingBill;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a flooring plan: the chosen laying, each option, and that none of them beats another on both counts. */
final class FloorCheck {

    private FloorCheck() {}

    static void verify(FlooringRequest request, FloorPlan plan, Map<Integer, Long> lowerBounds) {
        List<FloorPlan.Laying> front =
                Stream.concat(plan.options().stream(), Stream.of(plan.chosen())).toList();
        Map<Integer, Set<LaidRoom>> soundRooms = new HashMap<>();
        for (FloorPlan.Laying laying : front) {
            new LayingCheck(request, laying, soundRooms.computeIfAbsent(laying.product(), first -> new HashSet<>()))
                    .verify();
            require(
                    lowerBounds.containsKey(laying.product()),
                    "No lower bound for a product that serves",
                    laying.product());
            PlanCheck.checkBound(
                    lowerBounds.getOrDefault(laying.product(), 0L),
                    laying.cutting().length().nanometres());
        }
        lowerBounds
                .keySet()
                .forEach(product ->
                        require(product >= 0 && product < request.products().size(), "No such product", product));
        for (int option = 0; option < plan.options().size(); option++) {
            FloorPlan.Laying dearer = front.get(option);
            FloorPlan.Laying cheaper = front.get(option + 1);
            require(
                    dearer.seams().size() < cheaper.seams().size()
                            && PackingBill.rank(request, dearer.cutting())
                                            .compareTo(PackingBill.rank(request, cheaper.cutting()))
                                    > 0,
                    "An option that trades no seams against material",
                    option);
        }
    }
}
