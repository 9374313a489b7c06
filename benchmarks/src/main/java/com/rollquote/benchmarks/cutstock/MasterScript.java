package com.rollquote.benchmarks.cutstock;

import com.rollquote.cutstock.solver.lp.CoveringProgram;
import com.rollquote.cutstock.solver.lp.SimplexProgram;
import com.rollquote.cutstock.solver.lp.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The linear programs of a textbook column generation and dive, recorded so that each LP solver gets the same ones. */
final class MasterScript {
    private static final int COLUMNS_A_ROUND = 8;

    /**
     * Add these columns, each a count for some rows, set the demands, and solve.
     *
     * @param objective what the solve should find
     */
    record Step(List<Map<Integer, Integer>> columns, List<Long> demands, double objective) {}

    private final CutList list;
    private final long[] missing;
    private final CoveringProgram program;
    private final Map<Map<Integer, Integer>, Variable> variables = new LinkedHashMap<>();
    private final List<Step> steps = new ArrayList<>();

    private MasterScript(CutList list) {
        this.list = list;
        missing = list.quantities();
        program = new SimplexProgram(list.lines(), 1, work -> {});
    }

    static List<Step> of(CutList list) {
        MasterScript script = new MasterScript(list);
        List<Map<Integer, Integer>> columns = IntStream.range(0, list.lines())
                .mapToObj(line -> Map.of(line, 1))
                .toList();
        while (Arrays.stream(script.missing).anyMatch(count -> count > 0)) {
            script.solveWith(columns);
            columns = script.gainfulColumns();
            if (columns.isEmpty()) {
                script.cutMostUsedColumn();
            }
        }
        return script.steps;
    }

    static Variable add(CoveringProgram program, Map<Integer, Integer> column) {
        int[] rows = column.keySet().stream().mapToInt(Integer::intValue).toArray();
        return program.add(
                1,
                rows,
                column.values().stream().mapToDouble(Integer::doubleValue).toArray());
    }

    private void solveWith(List<Map<Integer, Integer>> columns) {
        columns.forEach(column -> variables.put(column, add(program, column)));
        IntStream.range(0, missing.length).forEach(line -> program.setDemand(line, (double) missing[line]));
        program.solve();
        steps.add(new Step(columns, Arrays.stream(missing).boxed().toList(), program.objective()));
    }

    private void cutMostUsedColumn() {
        var most = Collections.max(
                variables.entrySet(),
                Comparator.comparingDouble(entry -> entry.getValue().value()));
        long rolls = Math.max(1, (long) most.getValue().value());
        most.getKey().forEach((line, count) -> missing[line] = Math.max(0, missing[line] - rolls * count));
    }

    /** The best knapsack, then the best of the other lines, and so on. */
    private List<Map<Integer, Integer>> gainfulColumns() {
        double[] prices =
                IntStream.range(0, missing.length).mapToDouble(program::dual).toArray();
        List<Map<Integer, Integer>> columns = new ArrayList<>();
        while (columns.size() < COLUMNS_A_ROUND) {
            Map<Integer, Integer> column = gainfulKnapsack(prices);
            if (column.isEmpty() || variables.containsKey(column)) {
                break;
            }
            columns.add(column);
            column.keySet().forEach(line -> prices[line] = 0);
        }
        return columns;
    }

    private Map<Integer, Integer> gainfulKnapsack(double[] prices) {
        int capacity = Math.toIntExact(list.capacity());
        double[] best = new double[capacity + 1];
        int[] lastLine = new int[capacity + 1];
        for (int line = 0; line < prices.length; line++) {
            int size = (int) list.size(line);
            for (int room = size; prices[line] > 1e-9 && room <= capacity; room++) {
                if (best[room - size] + prices[line] > best[room]) {
                    best[room] = best[room - size] + prices[line];
                    lastLine[room] = line;
                }
            }
        }
        Map<Integer, Integer> column = new TreeMap<>();
        for (int room = capacity;
                best[capacity] > 1 + 1e-4 && best[room] > 0;
                room -= (int) list.size(lastLine[room])) {
            column.merge(lastLine[room], 1, Integer::sum);
        }
        return column;
    }
}
