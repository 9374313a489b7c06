package com.rollquote.benchmarks.cutstock;

import com.rollquote.model.check.PlanCheck;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PlainRoll;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Solution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A cut list with one product as the textbooks state it: small integer sizes, longest first, with the kerf added. */
final class CutList {
    /** Rolls that each yield these lines' strips. */
    record Pattern(List<Integer> lines, long rolls) {}

    private final CutListRequest request;
    private final Length kerf;
    private final List<Integer> strips;
    private final long[] sizes;
    private final long capacity;

    private CutList(CutListRequest request) {
        this.request = request;
        PlainRoll roll = request.products().get(0);
        kerf = roll.kerf();
        strips = IntStream.range(0, request.strips().size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer strip) -> request.strips().get(strip).length())
                        .reversed())
                .toList();
        long[] exact = strips.stream()
                .mapToLong(
                        strip -> request.strips().get(strip).length().plus(kerf).nanometres())
                .toArray();
        long step = Arrays.stream(exact)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        sizes = Arrays.stream(exact).map(size -> size / step).toArray();
        capacity = roll.rollLength().plus(kerf).nanometres() / step;
    }

    /** Empty for a request that the baselines cannot state. */
    static Optional<CutList> of(QuoteRequest request) {
        return request instanceof CutListRequest list && list.products().size() == 1
                ? Optional.of(new CutList(list))
                : Optional.empty();
    }

    int lines() {
        return sizes.length;
    }

    long size(int line) {
        return sizes[line];
    }

    long capacity() {
        return capacity;
    }

    long[] quantities() {
        return strips.stream()
                .mapToLong(strip -> request.strips().get(strip).quantity())
                .toArray();
    }

    /** Puts a baseline's plan through the check that the solver's plans pass, and counts its rolls. */
    long checkedRolls(List<Pattern> patterns) {
        CutListPlan plan = new CutListPlan(
                0,
                patterns.stream()
                        .map(pattern -> new CutListPlan.Rolls(pattern.rolls(), cuts(pattern)))
                        .toList());
        PlanCheck.verify(request, new Solution(plan, Map.of(), List.of(), true, null));
        return plan.rollCount();
    }

    private List<CutListPlan.Cut> cuts(Pattern pattern) {
        List<CutListPlan.Cut> cuts = new ArrayList<>();
        Length start = Length.ZERO;
        for (int line : pattern.lines()) {
            Length length = request.strips().get(strips.get(line)).length();
            cuts.add(new CutListPlan.Cut(strips.get(line), start, length));
            start = start.plus(length).plus(kerf);
        }
        return cuts;
    }
}
