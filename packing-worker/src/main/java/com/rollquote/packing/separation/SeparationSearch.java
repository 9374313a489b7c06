package com.rollquote.packing.separation;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.Placement;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Shortens the roll, removes the overlap, and shakes the pose whenever that fails. It follows a line of plans of its own,
 * which may be a little longer than the best, and starts another when that stalls.
 */
public final class SeparationSearch implements Method {
    /** How much longer than the best plan one of its own may be. */
    private static final double LEEWAY = 0.03;

    private static final int IDLE_ROUNDS = 50;
    private static final int FAILURES_BEFORE_RESTART = 200;
    private static final double RESTARTS_FROM_BEST = 0.2;
    /** By this share, on average, the overlap may grow from one pose to the next. */
    private static final double TEMPERATURE = 0.25;

    private static final double NOTICEABLY_LESS = 0.99;

    private final Board board;
    private final SplittableRandom random;
    private final Table table;
    private final Separator separator;
    private final Shaker shaker;
    private final Pose current;
    private final boolean isLongJob;

    private double currentOverlap;
    private double leastOverlap;
    private int failures;
    private long ownLength;

    public SeparationSearch(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
        table = new Table(new Slots(board.problem()));
        separator = new Separator(table, random);
        shaker = new Shaker(table, random);
        current = new Pose(table.slots);
        isLongJob = table.slots.count > Mover.SLOTS_IN_WINDOW;
        restart(true);
    }

    @Override
    public void work(StopSignal stop) {
        while (!stop.isRaised()) {
            // A long job has no time for more than one line of plans.
            if (isLongJob && ownLength > board.target() + 1 && board.best() != null) {
                restart(true);
            }
            attempt(stop);
        }
    }

    private void restart(boolean fromBest) {
        Packing best = board.best();
        goOnFrom(fromBest && best != null ? best.placements() : FirstFit.randomPlan(board.problem(), random));
    }

    private void goOnFrom(List<Placement> valid) {
        current.load(board.offer(valid).placements());
        ownLength = current.totalLimit();
        currentOverlap = Double.POSITIVE_INFINITY;
        leastOverlap = Double.POSITIVE_INFINITY;
        failures = 0;
    }

    private void attempt(StopSignal stop) {
        long target =
                Math.max(board.lowerBound(), Math.min(ownLength - 1, (long) ((double) board.target() * (1 + LEEWAY))));
        table.pose.copy(current);
        if (table.pose.totalLimit() > target) {
            Squeeze.to(target, table.pose, random);
            currentOverlap = Double.POSITIVE_INFINITY;
        } else {
            shaker.shake();
        }
        double overlap = separator.separate(IDLE_ROUNDS, stop);
        if (overlap == 0) {
            goOnFrom(table.pose.placements());
        } else {
            noteFailure(overlap);
        }
    }

    private void noteFailure(double overlap) {
        if (overlap < currentOverlap * (1 - TEMPERATURE * Math.log(random.nextDouble()))) {
            current.copy(table.pose);
            currentOverlap = overlap;
        }
        if (overlap < leastOverlap * NOTICEABLY_LESS) {
            leastOverlap = overlap;
            failures = 0;
        }
        if (++failures > FAILURES_BEFORE_RESTART) {
            restart(isLongJob || random.nextDouble() < RESTARTS_FROM_BEST);
        }
    }
}
