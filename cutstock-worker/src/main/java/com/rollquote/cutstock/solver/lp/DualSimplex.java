package com.rollquote.cutstock.solver.lp;

import java.util.List;

/** Pivots that bring the values back within their bounds after a demand or a bound has changed. */
final class DualSimplex {
    private static final double COST_TOLERANCE = 1e-9;

    private DualSimplex() {}

    /** The row whose variable is farthest out of its bounds, by Devex weights, or -1 if none is. */
    static int worstRow(Basis basis) {
        int worst = -1;
        double worstScore = 0;
        for (int row = 0; row < basis.values.length; row++) {
            Variable variable = basis.variables[row];
            double value = basis.values[row];
            double excess = value < 0 ? -value : value - variable.upper;
            if (excess > 10 * PrimalSimplex.VALUE_TOLERANCE && excess * excess > worstScore * variable.weight) {
                worstScore = excess * excess / variable.weight;
                worst = row;
            }
        }
        return worst;
    }

    /** Takes this row's variable out of the basis, or returns false if no pivot is safe. */
    static boolean step(Basis basis, List<Variable> outside, int row) {
        Variable leaving = basis.variables[row];
        boolean tooHigh = basis.values[row] > 0;
        int place = cheapestEntering(outside, basis.inverseRow(row), tooHigh ? 1 : -1);
        if (place < 0) {
            return false;
        }
        Variable entering = outside.get(place);
        double[] column = basis.tableauColumn(entering);
        double pivot = column[row];
        if (Math.abs(pivot - entering.pivotEntry) > 1e-3 * Math.abs(pivot)) {
            return false;
        }
        double costStep = entering.direction() * entering.reducedCost > 0 ? entering.reducedCost / pivot : 0;
        for (Variable variable : outside) {
            variable.reducedCost -= costStep * variable.pivotEntry;
        }
        leaving.reducedCost = -costStep;
        double weightStep = Math.min(leaving.weight, 1e8) / (pivot * pivot);
        for (int i = 0; i < column.length; i++) {
            double weight = column[i] * column[i] * weightStep;
            if (weight > 1 && weight > basis.variables[i].weight) {
                basis.variables[i].weight = weight;
            }
        }
        entering.weight = Math.max(weightStep, 1);
        basis.exchange(row, entering, (basis.values[row] - (tooHigh ? leaving.upper : 0)) / pivot, tooHigh);
        outside.set(place, leaving);
        return true;
    }

    /** Of the variables whose reduced cost reaches zero first, within the tolerance, the one with the largest pivot. */
    private static int cheapestEntering(List<Variable> outside, double[] inverseRow, double sign) {
        double longest = Double.MAX_VALUE;
        for (Variable variable : outside) {
            variable.pivotEntry = variable.upper > 0 ? variable.dot(inverseRow) : 0;
            double help = sign * variable.direction() * variable.pivotEntry;
            if (help > PrimalSimplex.LEAST_PIVOT && slack(variable) + COST_TOLERANCE < longest * help) {
                longest = (slack(variable) + COST_TOLERANCE) / help;
            }
        }
        int best = -1;
        double largest = PrimalSimplex.LEAST_PIVOT;
        for (int place = 0; place < outside.size(); place++) {
            Variable variable = outside.get(place);
            double help = sign * variable.direction() * variable.pivotEntry;
            if (help > largest && slack(variable) <= longest * help) {
                largest = help;
                best = place;
            }
        }
        return best;
    }

    private static double slack(Variable variable) {
        double slack = variable.direction() * variable.reducedCost;
        return slack > 0 ? slack : 0;
    }
}
