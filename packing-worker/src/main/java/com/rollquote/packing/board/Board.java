package com.rollquote.packing.board;

import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Standing;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one best plan and the one bound of a search. Safe for any thread. */
public final class Board {
    private final PackingProblem problem;
    private final Consumer<Standing> listener;
    private volatile Standing standing;
    private volatile boolean settled;

    /** The listener hears of each change, one at a time and in order. */
    public Board(PackingProblem problem, Standing start, Consumer<Standing> listener) {
        this.problem = problem;
        this.listener = listener;
        this.standing = start;
        this.settled = start.isSettledOn(problem.roll());
    }

    public PackingProblem problem() {
        return problem;
    }

    public Standing standing() {
        return standing;
    }

    public @Nullable Packing best() {
        return standing.best();
    }

    public long lowerBound() {
        return standing.lowerBound();
    }

    /** The greatest length that would be an improvement. */
    public long target() {
        Packing best = best();
        return best != null
                ? best.length() - 1
                : problem.roll().isSheet() ? problem.roll().maxLength() : Roll.ENDLESS;
    }

    public boolean isSettled() {
        return settled;
    }

    /** Closes up a valid plan, and keeps it if it is then the best. Returns it closed up. */
    public Packing offer(List<Placement> placements) {
        Packing packing = Compaction.of(problem, placements);
        synchronized (this) {
            if (packing.length() <= target()) {
                publish(new Standing(packing, lowerBound()));
            }
        }
        return packing;
    }

    /** Takes a length that no plan is shorter than. */
    public synchronized void raiseBound(long bound) {
        if (bound > lowerBound()) {
            publish(new Standing(best(), bound));
        }
    }

    private void publish(Standing next) {
        standing = next;
        settled = next.isSettledOn(problem.roll());
        listener.accept(next);
    }
}
