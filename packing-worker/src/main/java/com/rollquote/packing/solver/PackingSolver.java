package com.rollquote.packing.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.bounds.QuickBound;
import com.rollquote.packing.construction.FirstFit;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Standing;
import java.util.function.Consumer;

/** Lays cutouts on the least length of roll, and bounds how far from the least that is. */
public final class PackingSolver {
    private final int threads;

    public PackingSolver(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("The packing solver needs at least 1 thread, not " + threads + ".");
        }
        this.threads = threads;
    }

    /**
     * Searches until the problem is settled or {@code stop} is raised. Even if it is raised from the start, there is a
     * bound, and except on a sheet a plan.
     *
     * @param start what an earlier search of the same problem found
     * @param listener hears of each better plan or bound, on any of the solver's threads but on one at a time
     */
    public Standing solve(
            PackingProblem problem, Standing start, StopSignal stop, long seed, Consumer<Standing> listener) {
        Scale scale = Scale.of(problem);
        Board board =
                new Board(scale.down(problem), scale.down(start), standing -> listener.accept(scale.up(standing)));
        if (start.equals(Standing.NOTHING_KNOWN)) {
            board.raiseBound(QuickBound.of(board.problem()));
            FirstFit.plainPlans(board.problem()).forEach(board::offer);
        }
        if (!board.isSettled() && !stop.isRaised()) {
            Portfolio.run(board, threads, seed, stop);
        }
        return scale.up(board.standing());
    }
}
