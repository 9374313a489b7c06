package com.rollquote.cutstock.solver.lp;

import java.util.List;

/** Pivots that lower the cost and keep the values within their bounds: Devex pricing and Harris' ratio test. */
final class PrimalSimplex {
    static final double COST_TOLERANCE = 1e-10;
    static final double VALUE_TOLERANCE = 1e-8;
    static final double LEAST_PIVOT = 1e-7;

    private PrimalSimplex() {}

    /** Makes one step, or returns false at the optimum. */
    static boolean step(Basis basis, List<Variable> outside) {
        int place = mostPromising(outside);
        if (place < 0) {
            return false;
        }
        Variable entering = outside.get(place);
        double direction = entering.direction();
        double[] column = basis.tableauColumn(entering);
        int row = blockingRow(basis, column, direction);
        double length = row < 0 ? Double.POSITIVE_INFINITY : room(basis, row, direction * column[row], 0);
        if (entering.upper < length) {
            basis.move(direction * entering.upper);
            entering.atUpper = !entering.atUpper;
        } else if (row < 0) {
            // No cost is negative, so an endless descent is a rounding error.
            entering.reducedCost = 0;
        } else {
            Variable leaving = basis.variables[row];
            reprice(outside, basis.inverseRow(row), entering, leaving, column[row]);
            basis.exchange(row, entering, direction * length, direction * column[row] < 0);
            outside.set(place, leaving);
        }
        return true;
    }

    private static int mostPromising(List<Variable> outside) {
        int best = -1;
        double bestScore = 0;
        for (int place = 0; place < outside.size(); place++) {
            Variable variable = outside.get(place);
            double gain = -variable.direction() * variable.reducedCost;
            if (gain > COST_TOLERANCE && gain * gain > bestScore * variable.weight && variable.upper > 0) {
                bestScore = gain * gain / variable.weight;
                best = place;
            }
        }
        return best;
    }

    /** Of the rows that block the step first, within the tolerance, the one with the largest pivot. */
    private static int blockingRow(Basis basis, double[] column, double direction) {
        double longest = Double.MAX_VALUE;
        for (int row = 0; row < column.length; row++) {
            if (Math.abs(column[row]) > LEAST_PIVOT) {
                double room = room(basis, row, direction * column[row], VALUE_TOLERANCE);
                longest = room < longest ? room : longest;
            }
        }
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int row = 0; row < column.length; row++) {
            if (Math.abs(column[row]) > largest && room(basis, row, direction * column[row], 0) <= longest) {
                largest = Math.abs(column[row]);
                best = row;
            }
        }
        return best;
    }

    private static double room(Basis basis, int row, double fall, double tolerance) {
        double distance = tolerance + (fall > 0 ? basis.values[row] : basis.variables[row].upper - basis.values[row]);
        return distance > 0 ? distance / Math.abs(fall) : 0;
    }

    private static void reprice(
            List<Variable> outside, double[] inverseRow, Variable entering, Variable leaving, double pivot) {
        double costStep = entering.reducedCost / pivot;
        double weightStep = Math.min(entering.weight, 1e8) / (pivot * pivot);
        for (Variable variable : outside) {
            double entry = variable.dot(inverseRow);
            variable.reducedCost -= costStep * entry;
            double weight = entry * entry * weightStep;
            if (weight > variable.weight) {
                variable.weight = weight;
            }
        }
        leaving.reducedCost = -costStep;
        leaving.weight = Math.max(weightStep, 1);
    }
}
