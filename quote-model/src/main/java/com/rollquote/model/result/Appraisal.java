package com.rollquote.model.result;

import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.NoPlan;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.Plan;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.WallpaperRequest;
import com.rollquote.model.solving.Solution;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** A solution as its quote reports it, and its rank among other solutions to the same request. */
public final class Appraisal {
    private final QuoteRequest request;
    private final Unit unit;
    private final Plan plan;
    private final Bill bill;
    private final Summary summary;

    private Appraisal(QuoteRequest request, Solution solution, Bill bill, Duration solveTime) {
        this.request = request;
        this.unit = request.terms().unit();
        this.plan = solution.plan();
        this.bill = bill;
        this.summary = new Summary(
                bill.verdict(),
                bill.objective(),
                bill.product(),
                bill.order(),
                bill.total(),
                bill.wastePercent(),
                BigDecimal.valueOf(solveTime.toNanos(), 9).setScale(4, RoundingMode.HALF_UP),
                solution.notes());
    }

    public static Appraisal of(QuoteRequest request, Solution solution, Duration solveTime) {
        return new Appraisal(request, solution, billOf(request, solution), solveTime);
    }

    private static Bill billOf(QuoteRequest request, Solution solution) {
        if (request instanceof WallpaperRequest wallpaper && solution.plan() instanceof WallpaperPlan plan) {
            return WallpaperBill.of(wallpaper, plan, solution.lowerBounds());
        }
        if (request instanceof CutListRequest cutList && solution.plan() instanceof CutListPlan plan) {
            return CutListBill.of(cutList, plan, solution.lowerBounds());
        }
        if (request instanceof PackingRequest packing) {
            return solution.plan() instanceof PiecePlan plan
                    ? PackingBill.of(packing, plan, solution.lowerBounds())
                    : PackingBill.withoutPlan(packing, solution.lowerBounds());
        }
        if (request instanceof FlooringRequest flooring && solution.plan() instanceof FloorPlan plan) {
            return FloorBill.of(flooring, plan, solution.lowerBounds());
        }
        if (request instanceof CoveringRequest covering && solution.plan() instanceof CoveringPlan plan) {
            return CoveringBill.of(covering, plan, solution.lowerBounds());
        }
        throw new IllegalArgumentException("The plan is not one for a request of the kind " + request.kind());
    }

    /** False for a sheet that nothing is known to fit. */
    public boolean hasPlan() {
        return !(plan instanceof NoPlan);
    }

    public Summary summary() {
        return summary;
    }

    /** The quote's {@code result}, whole. */
    public String resultJson() {
        if (request instanceof FlooringRequest flooring && plan instanceof FloorPlan floors) {
            return AnswerJson.result(summary, FloorAnswer.of(flooring, floors), unit);
        }
        if (request instanceof CoveringRequest covering && plan instanceof CoveringPlan front) {
            return AnswerJson.result(summary, CoveringAnswer.of(covering, front), unit);
        }
        return AnswerJson.result(summary, plan, unit);
    }

    /** The quote's {@code result} without the plan, for lists. */
    public String summaryJson() {
        return AnswerJson.summary(summary, unit);
    }

    /** Of two solutions to one request, the one that costs less is better. */
    public BigDecimal cost() {
        return bill.cost();
    }

    /** A cost that no solution can beat. */
    public BigDecimal costBound() {
        return bill.costBound();
    }
}
