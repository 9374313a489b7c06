package com.rollquote.cutstock.solver;

import com.rollquote.cutstock.solver.lp.CoveringProgram;
import com.rollquote.cutstock.solver.lp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** Gilmore and Gomory's linear program, with a row for each kind and each choice, and a working set of cuts. */
final class Master {
    private static final int COLUMNS_FOR_EACH_ROW = 4;
    private static final long STRIPS_IN_ONE_UNIT = 16;

    private final Geometry geometry;
    private final CoveringProgram program;
    private final List<List<Variable>> options = new ArrayList<>();
    private final Map<Cut, Variable> columns = new LinkedHashMap<>();

    /** Rows of very short strips count them in larger units, which keeps the coefficients alike in size. */
    private final double[] unit;

    private List<Cap> caps = List.of();
    private final Map<Cut, Long> limits = new LinkedHashMap<>();

    Master(CoveringProgram program, Geometry geometry, Demand demand) {
        long[] supply = demand.most();
        this.program = program;
        this.geometry = geometry;
        unit = new double[supply.length];
        for (int kind = 0; kind < supply.length; kind++) {
            Geometry.Window window = geometry.window(geometry.windowOf(kind));
            long onOneRoll = Math.min(supply[kind], geometry.fitting(window.origin(), window.limit(), kind));
            unit[kind] = 1 + Math.floorDiv(onOneRoll, STRIPS_IN_ONE_UNIT);
            // A roll for each strip keeps the program feasible whatever is capped.
            program.add(unit[kind], new int[] {kind}, new double[] {1});
            if (onOneRoll > 0) {
                add(new Cut(List.of(new Cut.Run(kind, onOneRoll))));
            }
        }
        for (List<Cut> choice : demand.choices()) {
            int row = supply.length + options.size();
            options.add(choice.stream().map(option -> newOption(option, row)).toList());
        }
    }

    /** Moves to another node of a search, keeping the columns that still apply. */
    void restrict(Demand demand, long[] supply, List<Cap> newCaps) {
        for (int kind = 0; kind < unit.length; kind++) {
            program.setDemand(kind, demand.certain()[kind] / unit[kind]);
        }
        for (int choice = 0; choice < options.size(); choice++) {
            program.setDemand(unit.length + choice, (double) demand.open(choice));
            double upper = demand.open(choice) > 0 ? Double.POSITIVE_INFINITY : 0;
            options.get(choice).forEach(option -> option.setUpper(upper));
        }
        caps = newCaps;
        limits.clear();
        caps.forEach(cap -> limits.merge(cap.cut(), cap.rolls(), Math::min));
        List<Cut> clipped = new ArrayList<>();
        removeIf((cut, variable) -> {
            variable.setUpper(Double.POSITIVE_INFINITY);
            if (limits.getOrDefault(cut, 0L) > 0 || (cut.isWithin(supply) && allows(cut))) {
                return false;
            }
            if (variable.value() > Relaxation.TOLERANCE) {
                clipped.add(cut);
            }
            return true;
        });
        offer(clipped, supply);
        limits.forEach((cut, rolls) -> {
            if (rolls > 0) {
                columns.computeIfAbsent(cut, this::newColumn).setUpper(rolls.doubleValue());
            }
        });
    }

    /** Adds what the supply and the caps leave of these cuts. */
    void offer(List<Cut> cuts, long[] supply) {
        for (Cut cut : cuts) {
            Cut clipped = cut.clippedTo(supply);
            if (clipped.size() > 0 && allows(clipped)) {
                add(clipped);
            }
        }
    }

    /** Whether the cut is free of every cap. A capped cut stands for all its parts, so they need no columns. */
    boolean allows(Cut cut) {
        for (Cap cap : caps) {
            if (cap.covers(cut, geometry)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether the cut is new. */
    boolean add(Cut cut) {
        int before = columns.size();
        columns.computeIfAbsent(cut, this::newColumn);
        return columns.size() > before;
    }

    /** Returns the rolls of the best fractional plan over the present columns. */
    double solve() {
        program.solve();
        if (columns.size() > 100 + COLUMNS_FOR_EACH_ROW * unit.length) {
            dropDearestColumns();
        }
        return program.objective();
    }

    /** The share of a roll that one more strip of each kind would cost. */
    double[] duals() {
        double[] duals = new double[unit.length];
        Arrays.setAll(duals, kind -> program.dual(kind) / unit[kind]);
        return duals;
    }

    List<Relaxation.Share> shares() {
        List<Relaxation.Share> shares = new ArrayList<>();
        columns.forEach((cut, variable) -> {
            if (variable.value() > Relaxation.TOLERANCE) {
                shares.add(new Relaxation.Share(cut, variable.value()));
            }
        });
        return shares;
    }

    List<List<Double>> optionShares() {
        return options.stream()
                .map(choice -> choice.stream().map(Variable::value).toList())
                .toList();
    }

    /** Every pivot visits every column, and pricing finds a dropped one again if it is needed. */
    private void dropDearestColumns() {
        double[] costs = columns.values().stream()
                .mapToDouble(Variable::reducedCost)
                .sorted()
                .toArray();
        double dearest = Math.max(1e-9, costs[costs.length * 2 / 3]);
        removeIf((cut, variable) ->
                variable.reducedCost() > dearest && variable.value() <= 0 && !limits.containsKey(cut));
    }

    private void removeIf(BiPredicate<Cut, Variable> unwanted) {
        columns.entrySet().removeIf(column -> {
            boolean remove = unwanted.test(column.getKey(), column.getValue());
            if (remove) {
                column.getValue().remove();
            }
            return remove;
        });
    }

    /** Taking an option meets its choice's row, and adds its strips to what the cuts must yield. */
    private Variable newOption(Cut strips, int choiceRow) {
        int[] rows = new int[strips.size() + 1];
        double[] coefficients = new double[rows.length];
        Arrays.setAll(rows, i -> i < strips.size() ? strips.kind(i) : choiceRow);
        Arrays.setAll(coefficients, i -> i < strips.size() ? -strips.count(i) / unit[rows[i]] : 1);
        return program.add(0, rows, coefficients);
    }

    private Variable newColumn(Cut cut) {
        int[] rows = new int[cut.size()];
        double[] coefficients = new double[cut.size()];
        Arrays.setAll(rows, cut::kind);
        Arrays.setAll(coefficients, i -> cut.count(i) / unit[rows[i]]);
        return program.add(1, rows, coefficients);
    }
}
