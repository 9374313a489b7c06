package com.rollquote.benchmarks.flooring;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import java.time.Duration;

/**
 * A checked plan for a request, in square metres of roll.
 *
 * @param bound the least that a plan of any product could take
 */
record Estimate(double area, double bound, double roomByRoom, int seams, int options, double seconds) {
    static Estimate of(JsonNode json, Duration limit, int threads, long seed) {
        FlooringRequest request = (FlooringRequest) RequestReader.read(json);
        FloorDemand demand = (FloorDemand) TradeRules.demandOf(request);
        long began = System.nanoTime();
        Solution solution = new PackingQuoteSolver(threads)
                .solve(new Assignment(request, demand, null, seed), StopSignal.after(limit), better -> {});
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        PlanCheck.verify(request, solution);
        FloorPlan plan = (FloorPlan) solution.plan();
        return new Estimate(
                RoomByRoom.squareMetres(
                        plan.chosen().cutting().length(),
                        request.goods(plan.chosen().product()).rollWidth()),
                solution.lowerBounds().entrySet().stream()
                        .mapToDouble(bound -> RoomByRoom.squareMetres(
                                new Length(bound.getValue()),
                                request.goods(bound.getKey()).rollWidth()))
                        .min()
                        .orElseThrow(),
                RoomByRoom.area(request, demand),
                plan.chosen().seams().size(),
                plan.options().size(),
                seconds);
    }

    boolean isProven() {
        return area <= bound;
    }

    double percentAbove(double other) {
        return 100 * (area / other - 1);
    }

    double percentSaved() {
        return -percentAbove(roomByRoom);
    }
}
