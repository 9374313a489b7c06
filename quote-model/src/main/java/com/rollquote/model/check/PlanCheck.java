package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.NoPlan;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Solution;
import java.util.Map;

/** The check that every plan passes before it is stored. */
public final class PlanCheck {
    private PlanCheck() {}

    /**
     * Checks that the plan gives all that the request asks, by its rules, and that no bound claims too much of it.
     *
     * @throws InvalidPlanException if it does not
     */
    public static void verify(QuoteRequest request, Solution solution) {
        if (request instanceof WallpaperRequest wallpaper && solution.plan() instanceof WallpaperPlan plan) {
            WallpaperCheck.verify(wallpaper, plan);
            Map<Integer, Long> rolls = plan.rollsByProduct();
            solution.lowerBounds().forEach((product, bound) -> checkBound(bound, rolls.getOrDefault(product, 0L)));
        } else if (request instanceof CutListRequest cutList && solution.plan() instanceof CutListPlan plan) {
            CutListCheck.verify(cutList, plan);
            checkBound(solution.lowerBounds().getOrDefault(plan.product(), 0L), plan.rollCount());
        } else if (request instanceof PackingRequest packing && solution.plan() instanceof PiecePlan plan) {
            PieceCheck.verify(packing, plan);
            checkBound(
                    solution.lowerBounds().getOrDefault(plan.product(), 0L),
                    plan.length().nanometres());
        } else if (request instanceof PackingRequest packing && solution.plan() instanceof NoPlan) {
            packing.servingProducts()
                    .forEach(product -> require(
                            packing.products().get(product).isSheet(),
                            "No plan, though there is an open roll",
                            product));
        } else if (request instanceof FlooringRequest flooring && solution.plan() instanceof FloorPlan plan) {
            FloorCheck.verify(flooring, plan, solution.lowerBounds());
        } else if (request instanceof CoveringRequest covering && solution.plan() instanceof CoveringPlan plan) {
            CoveringCheck.verify(covering, plan, solution.lowerBounds());
        } else {
            throw new InvalidPlanException("The plan is not one for a request of the kind " + request.kind());
        }
    }

    static void checkBound(long bound, long used) {
        require(bound >= 0 && bound <= used, "A lower bound that the plan itself beats", bound);
    }
}
