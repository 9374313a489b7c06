package com.rollquote.cutstock.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Summary;
import com.rollquote.model.result.Verdict;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.List;

/** A request, written with single quotes, taken through the rules, the solver and the check as the services take it. */
record Quoted(QuoteRequest request, Demand demand, Solution solution) {
    /** Only so that a solver that cannot prove fails its test and does not hang it. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    static Quoted of(String json) {
        return of(json, StopSignal.after(PATIENCE));
    }

    static Quoted of(String json, StopSignal stop) {
        QuoteRequest request = RequestReader.read(json.replace('\'', '"'));
        return solve(request, TradeRules.demandOf(request), null, stop);
    }

    Quoted resumed() {
        return solve(
                request,
                demand,
                StoredJson.read(StoredJson.write(solution), Solution.class),
                StopSignal.after(PATIENCE));
    }

    private static Quoted solve(QuoteRequest request, Demand demand, Solution start, StopSignal stop) {
        Solution solution = new CutstockQuoteSolver()
                .solve(new Assignment(request, demand, start, 1), stop, better -> PlanCheck.verify(request, better));
        PlanCheck.verify(request, solution);
        return new Quoted(request, demand, solution);
    }

    Summary summary() {
        return Appraisal.of(request, solution, Duration.ZERO).summary();
    }

    long provenRolls() {
        assertThat(summary().verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(solution.finished()).isTrue();
        return summary().objective().value().longValueExact();
    }

    List<HungStrip> strips() {
        return ((WallpaperPlan) solution.plan()).strips();
    }
}
