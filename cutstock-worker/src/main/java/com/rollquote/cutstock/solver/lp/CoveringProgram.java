package com.rollquote.cutstock.solver.lp;

/**
 * Minimises a sum of costs, none negative, so that each row gets at least its demand. The caller keeps it feasible.
 * Results are floating point: they guide a search and prove nothing.
 */
public interface CoveringProgram {
    Variable add(double cost, int[] rows, double[] coefficients);

    void setDemand(int row, double demand);

    /** Goes on from the last solution, and returns whether it reached the optimum. */
    boolean solve();

    double dual(int row);

    double objective();
}
