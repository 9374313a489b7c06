package com.rollquote.cutstock.solver.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;

/** A sparse revised simplex, which restarts from its last basis after any change. */
public final class SimplexProgram implements CoveringProgram {
    private static final double DEMAND_NOISE = 1e-6;
    private static final double COST_NOISE = 1e-7;
    private static final int ATTEMPTS = 6;

    private final SplittableRandom random;
    private final LongConsumer work;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Variable> outside = new ArrayList<>();
    private final Basis basis;
    private final double[] demands;
    private final double[] noise;
    private final double[] noisyDemands;
    private final double[] duals;
    private double objective;

    /** {@code work} is told of the steps spent every few microseconds, and may throw to abandon the program. */
    public SimplexProgram(int rows, long seed, LongConsumer work) {
        this.work = work;
        random = new SplittableRandom(seed);
        for (int row = 0; row < rows; row++) {
            add(0, new int[] {row}, new double[] {-1});
        }
        basis = new Basis(variables, work);
        demands = new double[rows];
        noise = new double[rows];
        noisyDemands = new double[rows];
        duals = new double[rows];
        drawNoise();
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

    /** Starts from the last basis, or after numerical trouble from none. */
    @Override
    public boolean solve() {
        variables.removeIf(variable -> variable.removed && !variable.basic);
        boolean solved = optimise();
        for (int attempt = 1; !solved && attempt < ATTEMPTS; attempt++) {
            if (attempt % 2 == 0) {
                basis.reset();
            } else {
                basis.refactorize();
            }
            drawNoise();
            solved = optimise();
        }
        readSolution();
        return solved;
    }

    private boolean optimise() {
        Arrays.setAll(noisyDemands, row -> demands[row] - noise[row]);
        refresh();
        return restoreFeasibility() && descend();
    }

    private boolean restoreFeasibility() {
        if (DualSimplex.worstRow(basis) < 0) {
            return true;
        }
        // The dual simplex needs reduced costs of the right sign. These costs are false, so a descent follows.
        computeReducedCosts();
        for (Variable variable : outside) {
            double slack = Math.abs(variable.reducedCost) + random.nextDouble(COST_NOISE, 2 * COST_NOISE);
            variable.reducedCost = variable.direction() * slack;
        }
        for (long steps = stepLimit(); steps > 0; steps--) {
            int row = DualSimplex.worstRow(basis);
            if (row < 0) {
                return true;
            }
            if (!DualSimplex.step(basis, outside, row)) {
                return false;
            }
            afterStep();
        }
        return false;
    }

    private boolean descend() {
        variables.forEach(variable -> variable.weight = 1);
        computeReducedCosts();
        for (long steps = stepLimit(); steps > 0; steps--) {
            if (!PrimalSimplex.step(basis, outside)) {
                return DualSimplex.worstRow(basis) < 0;
            }
            if (afterStep()) {
                computeReducedCosts();
            }
        }
        return false;
    }

    /** Returns whether the basis was factorized again. */
    private boolean afterStep() {
        work.accept(12L * outside.size());
        if (!basis.isWorn()) {
            return false;
        }
        basis.refactorize();
        listOutside();
        basis.computeValues(noisyDemands, outside);
        return true;
    }

    private void refresh() {
        variables.forEach(variable -> variable.weight = 1);
        listOutside();
        basis.computeValues(noisyDemands, outside);
    }

    private void listOutside() {
        outside.clear();
        for (Variable variable : variables) {
            if (!variable.basic && variable.upper > 0) {
                outside.add(variable);
            }
        }
    }

    private void computeReducedCosts() {
        basis.computeDuals(duals);
        for (Variable variable : outside) {
            variable.reducedCost = variable.cost - variable.dot(duals);
        }
        work.accept(12L * variables.size());
    }

    private void readSolution() {
        computeReducedCosts();
        basis.computeValues(demands, outside);
        for (int row = 0; row < demands.length; row++) {
            basis.variables[row].value = basis.values[row];
            basis.variables[row].reducedCost = 0;
        }
        objective = 0;
        for (Variable variable : variables) {
            if (!variable.basic) {
                variable.value = variable.restingValue();
            }
            objective += variable.cost * variable.value;
        }
    }

    /** Cutting programs are full of ties, on which the simplex stalls; a little noise in the demands breaks them. */
    private void drawNoise() {
        Arrays.setAll(noise, row -> random.nextDouble(DEMAND_NOISE, 2 * DEMAND_NOISE));
    }

    private long stepLimit() {
        return 1000 + 20L * variables.size();
    }
}
