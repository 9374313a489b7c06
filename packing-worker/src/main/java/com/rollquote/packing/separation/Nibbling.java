package com.rollquote.packing.separation;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.problem.Packing;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * For long jobs, where slack is spread all along the roll. Takes a bite out of the best plan at a random place and mends
 * the overlap there; if that fails, it tries another place.
 */
public final class Nibbling implements Method {
    private static final int IDLE_ROUNDS = 50;
    /** The largest bite, as a share of a typical piece's length. */
    private static final double LARGEST_BITE = 0.4;
    /** Bites are spread evenly in scale, down to the largest over this. */
    private static final double RANGE_OF_BITES = 30;

    private final Board board;
    private final SplittableRandom random;
    private final Table table;
    private final Separator separator;
    private final Pose best;
    private @Nullable Packing loaded;

    public Nibbling(Board board, SplittableRandom random) {
        this.board = board;
        this.random = random;
        table = new Table(new Slots(board.problem()));
        separator = new Separator(table, random);
        best = new Pose(table.slots);
    }

    public static boolean suits(Board board) {
        return board.best() != null && board.problem().mostParts() > Mover.SLOTS_IN_WINDOW;
    }

    @Override
    public void work(StopSignal stop) {
        for (Packing plan = board.best(); plan != null && !stop.isRaised(); plan = board.best()) {
            if (!plan.equals(loaded)) {
                best.load(plan.placements());
                loaded = plan;
            }
            table.pose.copy(best);
            long bite =
                    1 + (long) (LARGEST_BITE / table.slots.perLength / Math.pow(RANGE_OF_BITES, random.nextDouble()));
            Squeeze.to(Math.max(board.lowerBound(), plan.length() - bite), table.pose, random);
            if (separator.separate(IDLE_ROUNDS, stop) == 0) {
                board.offer(table.pose.placements());
            }
        }
    }
}
