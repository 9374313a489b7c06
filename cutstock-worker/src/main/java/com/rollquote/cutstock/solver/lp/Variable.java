package com.rollquote.cutstock.solver.lp;

/** A column of a {@link CoveringProgram}, with a value from zero to its upper bound. */
public final class Variable {
    final double cost;
    final int[] rows;
    final double[] coefficients;
    double upper = Double.POSITIVE_INFINITY;
    boolean basic;
    boolean atUpper;
    boolean removed;
    double value;
    double reducedCost;

    /** The Devex estimate of how far a step in this variable moves the others, squared. */
    double weight;

    /** This variable's entry in the tableau row of the pivot being made. */
    double pivotEntry;

    Variable(double cost, int[] rows, double[] coefficients) {
        this.cost = cost;
        this.rows = rows;
        this.coefficients = coefficients;
    }

    /** In the last solution. */
    public double value() {
        return value;
    }

    /** In the last solution. */
    public double reducedCost() {
        return reducedCost;
    }

    public void setUpper(double bound) {
        upper = bound;
        atUpper &= bound > 0 && bound < Double.POSITIVE_INFINITY;
    }

    /** Takes the variable out of the program for good. */
    public void remove() {
        setUpper(0);
        removed = true;
    }

    /** The sign of the only move that a variable outside the basis can make. */
    double direction() {
        return atUpper ? -1 : 1;
    }

    double restingValue() {
        return atUpper ? upper : 0;
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += coefficients[i] * vector[rows[i]];
        }
        return sum;
    }

    void addTo(double[] vector, double factor) {
        for (int i = 0; i < rows.length; i++) {
            vector[rows[i]] += factor * coefficients[i];
        }
    }
}
