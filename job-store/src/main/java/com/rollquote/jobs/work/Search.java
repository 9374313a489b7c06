package com.rollquote.jobs.work;

import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A solver running on a thread of its own. Its listener only notes the latest plan, so it never waits for storage. */
final class Search {
    private final CountDownLatch returned = new CountDownLatch(1);
    private volatile Solution best;
    private volatile @Nullable Throwable failure;

    private Search(Solution start) {
        best = start;
    }

    static Search begin(QuoteSolver solver, Assignment assignment, StopSignal stop) {
        Search search = new Search(Objects.requireNonNull(assignment.start(), "the stored plan"));
        Thread thread = new Thread(() -> search.run(solver, assignment, stop), "solver");
        thread.setDaemon(true);
        thread.start();
        return search;
    }

    private void run(QuoteSolver solver, Assignment assignment, StopSignal stop) {
        try {
            best = solver.solve(assignment, stop, better -> best = better);
        } catch (RuntimeException | Error e) {
            failure = e;
        } finally {
            returned.countDown();
        }
    }

    /** Returns whether the solver is through. */
    boolean await(Duration patience) throws InterruptedException {
        return returned.await(patience.toNanos(), TimeUnit.NANOSECONDS);
    }

    void await() throws InterruptedException {
        returned.await();
    }

    Solution best() throws ExecutionException {
        Throwable thrown = failure;
        if (thrown != null) {
            throw new ExecutionException(thrown);
        }
        return best;
    }
}
