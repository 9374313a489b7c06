package com.rollquote.benchmarks.cutstock;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Valério de Carvalho's arc-flow model on SCIP. A roll is a path from position 0, with a strip on each arc. Strips come
 * longest first and no more often than they are wanted, which keeps the graph small.
 */
final class ArcFlow {
    private static final int MOST_ARCS = 1_000_000;

    private record Arc(long from, int line) {}

    private final CutList list;
    private final MPSolver scip;
    private final Map<Arc, MPVariable> flows = new LinkedHashMap<>();

    static {
        Loader.loadNativeLibraries();
    }

    private ArcFlow(CutList list, MPSolver scip) {
        this.list = list;
        this.scip = scip;
    }

    /** The time includes building the model. A case that is not proven, or too large to build, counts as the limit. */
    static Attempt solve(CutList list, Duration limit) {
        long began = System.nanoTime();
        Set<Arc> arcs = arcs(list);
        double limitSeconds = limit.toMillis() / 1e3;
        if (arcs.size() > MOST_ARCS) {
            return new Attempt(OptionalLong.empty(), 0, limitSeconds);
        }
        MPSolver scip = MPSolver.createSolver("SCIP");
        try {
            ArcFlow model = new ArcFlow(list, scip);
            model.build(arcs);
            scip.setTimeLimit(
                    Math.max(1, limit.minusNanos(System.nanoTime() - began).toMillis()));
            MPSolver.ResultStatus status = scip.solve();
            double seconds = Math.min(limitSeconds, Attempt.secondsSince(began));
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                return new Attempt(OptionalLong.empty(), 0, limitSeconds);
            }
            long bound = (long) Math.ceil(Math.max(0, scip.objective().bestBound()) - 1e-6);
            return new Attempt(OptionalLong.of(list.checkedRolls(model.patterns())), bound, seconds);
        } finally {
            scip.delete();
        }
    }

    /** Stops early once there are too many. */
    private static Set<Arc> arcs(CutList list) {
        Set<Arc> arcs = new LinkedHashSet<>();
        Set<Long> reached = new TreeSet<>(List.of(0L));
        long[] quantities = list.quantities();
        for (int line = 0; line < list.lines() && arcs.size() <= MOST_ARCS; line++) {
            long size = list.size(line);
            Set<Long> starts = Set.copyOf(reached);
            for (long start : List.copyOf(reached)) {
                long from = start;
                for (long count = 0; count < quantities[line] && from + size <= list.capacity(); count++) {
                    arcs.add(new Arc(from, line));
                    from += size;
                    reached.add(from);
                    if (starts.contains(from)) {
                        break;
                    }
                }
            }
        }
        return arcs;
    }

    /** A path may end anywhere, so no more leaves a position than arrives there. */
    private void build(Set<Arc> arcs) {
        double infinity = MPSolver.infinity();
        long[] quantities = list.quantities();
        List<MPConstraint> demands = Arrays.stream(quantities)
                .mapToObj(quantity -> scip.makeConstraint((double) quantity, infinity))
                .toList();
        Map<Long, MPConstraint> positions = new HashMap<>();
        Function<Long, MPConstraint> balance = position -> scip.makeConstraint(0, infinity);
        for (Arc arc : arcs) {
            MPVariable flow = scip.makeIntVar(0, (double) quantities[arc.line()], "");
            flows.put(arc, flow);
            demands.get(arc.line()).setCoefficient(flow, 1);
            positions
                    .computeIfAbsent(arc.from() + list.size(arc.line()), balance)
                    .setCoefficient(flow, 1);
            if (arc.from() == 0) {
                scip.objective().setCoefficient(flow, 1);
            } else {
                positions.computeIfAbsent(arc.from(), balance).setCoefficient(flow, -1);
            }
        }
        scip.objective().setMinimization();
    }

    /** Follows the flow one roll at a time, and drops surplus strips. */
    private List<CutList.Pattern> patterns() {
        Map<Long, Deque<Integer>> linesFrom = new HashMap<>();
        flows.forEach((arc, flow) -> linesFrom
                .computeIfAbsent(arc.from(), from -> new ArrayDeque<>())
                .addAll(Collections.nCopies((int) Math.round(flow.solutionValue()), arc.line())));
        Deque<Integer> none = new ArrayDeque<>();
        long[] missing = list.quantities();
        Map<List<Integer>, Long> rolls = new LinkedHashMap<>();
        while (!linesFrom.getOrDefault(0L, none).isEmpty()) {
            List<Integer> lines = new ArrayList<>();
            for (long at = 0; !linesFrom.getOrDefault(at, none).isEmpty(); ) {
                int line = linesFrom.getOrDefault(at, none).removeFirst();
                at += list.size(line);
                if (missing[line]-- > 0) {
                    lines.add(line);
                }
            }
            rolls.merge(lines, 1L, Long::sum);
        }
        rolls.remove(List.<Integer>of());
        return rolls.entrySet().stream()
                .map(entry -> new CutList.Pattern(entry.getKey(), entry.getValue()))
                .toList();
    }
}
