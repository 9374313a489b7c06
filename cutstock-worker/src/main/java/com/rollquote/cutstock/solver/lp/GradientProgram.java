package com.rollquote.cutstock.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Approaches the optimum by primal-dual hybrid gradient steps, reflected and pulled towards an anchor. A step only
 * multiplies by the matrix, so with a thousand rows it is close long before the simplex is.
 */
public final class GradientProgram implements CoveringProgram {
    private static final int STEPS = 100;
    private static final double ADAPTATION = 0.1;

    private final LongConsumer work;
    private final List<Variable> variables = new ArrayList<>();
    private final double[] demands;
    private final double[] duals;

    /** How much faster the values move than the duals. */
    private double balance = 1;

    private double objective;

    /** {@code work} is told of the steps spent, and may throw to abandon the program. */
    public GradientProgram(int rows, LongConsumer work) {
        this.work = work;
        demands = new double[rows];
        duals = new double[rows];
    }

    @Override
    public Variable add(double cost, int[] rows, double[] coefficients) {
        Variable variable = new Variable(cost, rows, coefficients);
        variables.add(variable);
        return variable;
    }

    @Override
    public void setDemand(int row, double demand) {
        demands[row] = demand;
    }

    @Override
    public double dual(int row) {
        return duals[row];
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public boolean solve() {
        variables.removeIf(variable -> variable.removed);
        Run run = new Run();
        for (int step = 0; step < STEPS; step++) {
            // The last step is a plain one, which ends within the bounds.
            run.step(step == STEPS - 1 ? 1 : 2, step == STEPS - 1 ? 0 : 1.0 / (step + 2));
        }
        run.finish();
        return false;
    }

    /** Steps from one anchor, the last solution, on a packed copy of the matrix. */
    private final class Run {
        private final int columns = variables.size();
        private final int[] starts = new int[columns + 1];
        private final int[] rows;
        private final double[] coefficients;
        private final double[] costs =
                variables.stream().mapToDouble(variable -> variable.cost).toArray();
        private final double[] uppers =
                variables.stream().mapToDouble(variable -> variable.upper).toArray();
        private final double[] anchor =
                variables.stream().mapToDouble(variable -> variable.value).toArray();
        private final double[] values = anchor.clone();
        private final double[] dualAnchor = duals.clone();
        private final double[] strides = new double[columns];
        private final double[] dualStrides = new double[duals.length];
        private final double[] shortfall = new double[duals.length];

        Run() {
            int entries = variables.stream()
                    .mapToInt(variable -> variable.rows.length)
                    .sum();
            rows = new int[entries];
            coefficients = new double[entries];
            for (int column = 0; column < columns; column++) {
                Variable variable = variables.get(column);
                System.arraycopy(variable.rows, 0, rows, starts[column], variable.rows.length);
                System.arraycopy(variable.coefficients, 0, coefficients, starts[column], variable.rows.length);
                starts[column + 1] = starts[column] + variable.rows.length;
                chooseStride(column);
            }
            Arrays.setAll(dualStrides, row -> dualStrides[row] > 0 ? 1 / dualStrides[row] : 1);
        }

        /** Diagonal preconditioning, which converges whatever size is assumed for each variable. */
        private void chooseStride(int column) {
            double size = balance * Math.sqrt(0.1 + values[column]);
            double sum = 0;
            for (int at = starts[column]; at < starts[column + 1]; at++) {
                sum += Math.abs(coefficients[at]);
                dualStrides[rows[at]] += size * Math.abs(coefficients[at]);
            }
            strides[column] = size / sum;
        }

        /** A reach of 2 reflects the step; the pull is the weight of the anchor in the result. */
        void step(double reach, double pull) {
            System.arraycopy(demands, 0, shortfall, 0, demands.length);
            for (int column = 0; column < columns; column++) {
                double gain = -costs[column];
                for (int at = starts[column]; at < starts[column + 1]; at++) {
                    gain += coefficients[at] * duals[rows[at]];
                }
                double value = values[column];
                double next = value + strides[column] * gain;
                next = next < 0 ? 0 : next > uppers[column] ? uppers[column] : next;
                double ahead = 2 * next - value;
                if (ahead != 0) {
                    for (int at = starts[column]; at < starts[column + 1]; at++) {
                        shortfall[rows[at]] -= coefficients[at] * ahead;
                    }
                }
                values[column] = (1 - pull) * (value + reach * (next - value)) + pull * anchor[column];
            }
            for (int row = 0; row < duals.length; row++) {
                double next = Math.max(0, duals[row] + dualStrides[row] * shortfall[row]);
                duals[row] = (1 - pull) * (duals[row] + reach * (next - duals[row])) + pull * dualAnchor[row];
            }
            work.accept(3L * rows.length);
        }

        /** Writes the solution back, and shifts the balance towards the side that had farther to go. */
        void finish() {
            System.arraycopy(demands, 0, shortfall, 0, demands.length);
            objective = 0;
            double moved = 0;
            for (int column = 0; column < columns; column++) {
                Variable variable = variables.get(column);
                variable.value = values[column];
                variable.reducedCost = variable.cost - variable.dot(duals);
                variable.addTo(shortfall, -variable.value);
                objective += variable.cost * variable.value;
                moved += Math.pow(values[column] - anchor[column], 2) / strides[column];
            }
            double dualMoved = 0;
            for (int row = 0; row < duals.length; row++) {
                objective += duals[row] * shortfall[row];
                dualMoved += Math.pow(duals[row] - dualAnchor[row], 2) / dualStrides[row];
            }
            if (moved > 0 && dualMoved > 0) {
                balance = Math.max(1e-3, Math.min(1e7, balance * Math.pow(moved / dualMoved, ADAPTATION / 2)));
            }
        }
    }
}
