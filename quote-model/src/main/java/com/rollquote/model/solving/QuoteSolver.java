package com.rollquote.model.solving;

import java.util.function.Consumer;

/** What a worker does with a job. */
public interface QuoteSolver {
    /**
     * Searches until nothing is left to search or {@code stop} is raised, and tells the listener of each better plan or
     * bound on the way.
     *
     * @return the best solution: there is one even if {@code stop} was raised from the start, it is never worse than
     *     the assignment's, and it may have notes that the listener did not hear
     */
    Solution solve(Assignment assignment, StopSignal stop, Consumer<Solution> listener);
}
