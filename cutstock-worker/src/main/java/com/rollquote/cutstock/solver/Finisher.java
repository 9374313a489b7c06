package com.rollquote.cutstock.solver;

/**
 * Completes partial plans and offers them to the scoreboard.
 *
 * @param recursionSteps the most that an exact completion may take
 */
record Finisher(Geometry geometry, Scoreboard scoreboard, long recursionSteps, Watch watch) {
    /** About the time of one node of the relaxation. */
    private static final long RECURSION_STEPS = 20_000;

    Finisher(Geometry geometry, Scoreboard scoreboard, Watch watch) {
        this(geometry, scoreboard, RECURSION_STEPS, watch);
    }

    /** Tries the greedy plan and the recursion, and returns whether nothing is left to search for. */
    boolean settlesQuickly(long[] demand) {
        PartialPlan empty = new PartialPlan(demand);
        if (!scoreboard.isSettled()) {
            offer(empty.with(Greedy.plan(geometry, demand)));
        }
        if (!scoreboard.isSettled() && finishExactly(empty)) {
            scoreboard.raiseBound(scoreboard.rolls());
        }
        return scoreboard.isSettled();
    }

    /** If so little is missing that the recursion is quick, offers the best completion and returns true. */
    boolean finishExactly(PartialPlan plan) {
        if (Recursion.steps(geometry, plan.missing()) > recursionSteps) {
            return false;
        }
        offer(plan.with(Recursion.bestPlan(geometry, plan.missing(), watch)));
        return true;
    }

    /** Offers the whole rolls of a fractional plan, and greedy ones for the rest. */
    void finishByRounding(PartialPlan plan, Relaxation relaxation) {
        PartialPlan rounded = plan.with(relaxation.shares().stream()
                .filter(share -> share.wholeRolls() > 0)
                .map(share -> new Lot(share.cut(), share.wholeRolls()))
                .toList());
        offer(rounded.with(Greedy.plan(geometry, rounded.missing())));
        watch.spend(200L * relaxation.shares().size());
    }

    private void offer(PartialPlan complete) {
        if (complete.rolls() < scoreboard.rolls()) {
            scoreboard.offer(complete.lots());
        }
    }
}
