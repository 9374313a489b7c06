package com.rollquote.jobs.work;

import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Solves for a moment, so that every quote has a plan soon and no message is held for long. Most rooms end here. */
final class FirstPlan implements Consumer<Job> {
    private static final Duration MOMENT = Duration.ofMillis(100);

    private final QueuedJobs jobs;
    private final QuoteSolver solver;

    FirstPlan(QueuedJobs jobs, QuoteSolver solver) {
        this.jobs = jobs;
        this.solver = solver;
    }

    @Override
    public void accept(Job job) {
        Assignment assignment = job.assignment();
        Duration limit = assignment.request().terms().timeLimit();
        Duration allowed = job.stopRequested() ? Duration.ZERO : Collections.min(List.of(limit, MOMENT));
        long began = System.nanoTime();
        Solution solution = solver.solve(assignment, StopSignal.after(allowed), better -> {});
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        boolean ends = solution.finished() || spent.compareTo(limit) >= 0;
        jobs.saveFirstPlan(job.quoteId(), new CheckedPlan(assignment.request(), solution, spent), ends);
    }
}
