package com.rollquote.cutstock.solver;

/** The best plan known, and a number of rolls that no plan can beat. */
public record Cutting(CuttingPlan plan, long lowerBound) {
    public boolean isProven() {
        return plan.rolls() == lowerBound;
    }
}
