package com.rollquote.sheets.job;

import com.rollquote.model.length.Tape;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.Plan;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Solution;
import org.jspecify.annotations.Nullable;

/** All that a sheet shows. */
public record Job(Unit unit, Heading heading, Work work) {
    /** How many options a plan has besides being shown as it is. */
    public static int optionsOf(Plan plan) {
        return Choice.optionsOf(plan);
    }

    /**
     * Reads a stored request and its solution.
     *
     * @param option an index among the plan's options, or null for the plan that was quoted
     * @param isFinal false while the search goes on
     */
    public static Job of(String requestJson, Solution solution, @Nullable Integer option, boolean isFinal) {
        QuoteRequest request = RequestReader.read(requestJson);
        Names names = new Names(requestJson);
        Choice choice = Choice.of(solution.plan(), option);
        Work work = workOf(request, choice.plan(), names);
        Solution shown =
                new Solution(choice.plan(), solution.lowerBounds(), solution.notes(), solution.finished(), null);
        return new Job(
                request.terms().unit(),
                new Headings(request, shown, names).heading(choice, work.rolls(), isFinal),
                work);
    }

    public Tape tape() {
        return new Tape(unit);
    }

    private static Work workOf(QuoteRequest request, Plan plan, Names names) {
        if (request instanceof WallpaperRequest walls && plan instanceof WallpaperPlan strips) {
            return new WallpaperWork(walls, strips, names).work();
        }
        if (request instanceof CutListRequest list && plan instanceof CutListPlan rolls) {
            return CutListWork.of(list, rolls, names);
        }
        if (request instanceof PackingRequest packing && plan instanceof PiecePlan pieces) {
            return PackingWork.of(packing, pieces, names);
        }
        if (request instanceof FlooringRequest flooring && plan instanceof FloorPlan floors) {
            return new FlooringWork(flooring, floors.chosen(), names).work();
        }
        if (request instanceof CoveringRequest covering && plan instanceof CoveringPlan front) {
            return CoveringWork.of(covering, front.cheapest(), names);
        }
        throw new IllegalArgumentException("There is no plan for a request of the kind " + request.kind());
    }
}
