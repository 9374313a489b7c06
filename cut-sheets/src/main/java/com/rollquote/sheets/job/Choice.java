package com.rollquote.sheets.job;

import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.Plan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The plan that a sheet shows.
 *
 * @param plan holds it as the chosen one
 * @param difference what it is, in words, if it is not the plan that was quoted; otherwise empty
 */
record Choice(Plan plan, String difference) {
    static int optionsOf(Plan plan) {
        if (plan instanceof FloorPlan floors) {
            return floors.options().size();
        }
        return plan instanceof CoveringPlan front ? front.options().size() : 0;
    }

    static Choice of(Plan quoted, @Nullable Integer option) {
        if (option == null) {
            return new Choice(quoted, "");
        }
        Objects.checkIndex(option, optionsOf(quoted));
        if (quoted instanceof FloorPlan floors) {
            FloorPlan.Laying laying = floors.options().get(option);
            return alternative(
                    new FloorPlan(laying, List.of()), Words.count(laying.seams().size(), "seam"));
        }
        if (quoted instanceof CoveringPlan front && option < front.options().size() - 1) {
            CoveringPlan.Option other = front.options().get(option);
            return alternative(
                    new CoveringPlan(List.of(other)),
                    Words.count(other.placements().size(), "piece"));
        }
        return new Choice(quoted, "");
    }

    private static Choice alternative(Plan plan, String trait) {
        return new Choice(plan, "An alternative to the quoted plan, with " + trait + ".");
    }
}
