package com.rollquote.packing.covering.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.analyzer.rules.TradeRules;
import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Summary;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.quoting.PackingQuoteSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Quotes coverings as the services do, and checks every solution on the way. */
final class Coverings {
    private Coverings() {}

    /** The fields of a request in metres, with single quotes. */
    static QuoteRequest request(String fields) {
        return RequestReader.read(("{'kind': 'covering', 'unit': 'm', " + fields + "}").replace('\'', '"'));
    }

    static Solution solve(QuoteRequest request, Solution start, StopSignal stop) {
        Demand demand = StoredJson.read(StoredJson.write(TradeRules.demandOf(request)), Demand.class);
        List<Solution> heard = new ArrayList<>(Stream.ofNullable(start).toList());
        heard.add(new PackingQuoteSolver(1).solve(new Assignment(request, demand, start, 1), stop, heard::add));
        heard.forEach(solution -> PlanCheck.verify(request, solution));
        List<Appraisal> appraisals = heard.stream()
                .map(solution -> Appraisal.of(request, solution, Duration.ZERO))
                .toList();
        assertThat(appraisals).map(Appraisal::cost).isSortedAccordingTo(Comparator.reverseOrder());

        return StoredJson.read(StoredJson.write(heard.get(heard.size() - 1)), Solution.class);
    }

    static Solution finished(QuoteRequest request) {
        Solution solution = solve(request, null, afterPolls(2_000_000));
        assertThat(solution.finished()).isTrue();
        return solution;
    }

    /** Stops after an amount of work, so that no test depends on the clock. */
    static StopSignal afterPolls(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        return () -> left.decrementAndGet() < 0;
    }

    static List<Option> options(Solution solution) {
        return ((CoveringPlan) solution.plan()).options();
    }

    /** As in {@code 3:24 4:23.5}. */
    static String front(Solution solution) {
        return options(solution).stream()
                .map(option -> option.placements().size() + ":"
                        + Unit.M.measure(option.cutting().length()))
                .collect(Collectors.joining(" "));
    }

    static Summary summary(QuoteRequest request, Solution solution) {
        return Appraisal.of(request, solution, Duration.ZERO).summary();
    }
}
