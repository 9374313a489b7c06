package com.rollquote.cutstock.solver.lp;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/** One variable for each row, their values, and the inverse of their columns. */
final class Basis {
    private static final int PIVOTS_BETWEEN_FACTORIZATIONS = 48;

    final Variable[] variables;
    final double[] values;

    private final Variable[] surpluses;
    private final LongConsumer work;
    private final Factorizer factorizer;
    private final EtaFile inverse = new EtaFile();
    private final double[] column;
    private final double[] row;
    private int pivots;

    Basis(List<Variable> surpluses, LongConsumer work) {
        this.surpluses = surpluses.toArray(Variable[]::new);
        this.work = work;
        int size = surpluses.size();
        variables = this.surpluses.clone();
        values = new double[size];
        column = new double[size];
        row = new double[size];
        factorizer = new Factorizer(size, work);
        reset();
    }

    boolean isWorn() {
        return pivots >= PIVOTS_BETWEEN_FACTORIZATIONS;
    }

    /** Sheds the length and the rounding errors of past pivots. The values must be computed again after it. */
    void refactorize() {
        pivots = 0;
        if (!factorizer.factorize(variables, inverse)) {
            reset();
        }
    }

    /** Falls back on the surplus variables, which always make a basis. */
    void reset() {
        Arrays.stream(variables).forEach(variable -> variable.basic = false);
        System.arraycopy(surpluses, 0, variables, 0, variables.length);
        Arrays.stream(variables).forEach(variable -> variable.basic = true);
        refactorize();
    }

    void computeValues(double[] demands, List<Variable> outside) {
        System.arraycopy(demands, 0, values, 0, values.length);
        for (Variable variable : outside) {
            if (variable.atUpper) {
                variable.addTo(values, -variable.upper);
            }
        }
        inverse.solve(values);
    }

    void computeDuals(double[] duals) {
        Arrays.setAll(duals, i -> variables[i].cost);
        inverse.solveTransposed(duals);
    }

    /** How fast each basic variable falls as this one rises. The array is reused. */
    double[] tableauColumn(Variable entering) {
        Arrays.fill(column, 0);
        entering.addTo(column, 1);
        inverse.solve(column);
        return column;
    }

    /** The array is reused. */
    double[] inverseRow(int index) {
        Arrays.fill(row, 0);
        row[index] = 1;
        inverse.solveTransposed(row);
        return row;
    }

    /** Follows a change of the variable last given to {@link #tableauColumn}. */
    void move(double step) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= step * column[i];
        }
    }

    /** Changes the variable last given to {@link #tableauColumn} by a step, and puts it in the place of another. */
    void exchange(int index, Variable entering, double step, boolean leavesAtUpper) {
        move(step);
        values[index] = entering.restingValue() + step;
        Variable leaving = variables[index];
        leaving.basic = false;
        leaving.atUpper = leavesAtUpper && leaving.upper > 0;
        entering.basic = true;
        entering.atUpper = false;
        variables[index] = entering;
        inverse.open(index, column[index]);
        for (int i = 0; i < column.length; i++) {
            if (i != index) {
                inverse.add(i, column[i]);
            }
        }
        pivots++;
        work.accept(2L * inverse.size() + 8L * column.length);
    }
}
