package com.rollquote.jobs.work;

import com.rollquote.jobs.database.DatabaseException;
import com.rollquote.jobs.database.Outage;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Assignment;
import com.rollquote.model.solving.QuoteSolver;
import com.rollquote.model.solving.Solution;
import com.rollquote.model.solving.StopSignal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One job's stay in a slot: from its stored plan until it is finished, out of time, or asked to leave. */
final class Turn implements Runnable {
    private static final Logger LOG = Logger.getLogger(Turn.class);

    /** Plans found faster than this are stored as one. */
    private static final Duration SAVE_INTERVAL = Duration.ofMillis(100);

    /** How long a solver that was told to stop may take, before the last plan heard from it stands as its answer. */
    private static final Duration GRACE = Duration.ofMillis(100);

    private final Job job;
    private final Leases leases;
    private final Outage outage;
    private final QuoteSolver solver;
    private final long began = System.nanoTime();
    private final CountDownLatch settled = new CountDownLatch(1);
    private volatile boolean leaving;
    private @Nullable Search search;

    Turn(Job job, Leases leases, Outage outage, QuoteSolver solver) {
        this.job = job;
        this.leases = leases;
        this.outage = outage;
        this.solver = solver;
    }

    Job job() {
        return job;
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** Of all the job's turns so far. */
    Duration solverTime() {
        return job.solverTime().plus(age());
    }

    void askToLeave() {
        leaving = true;
    }

    boolean isLeaving() {
        return leaving;
    }

    /** Whether the turn has made its last write, and so needs its lease no more. */
    boolean isSettled() {
        return settled.getCount() == 0;
    }

    boolean awaitSettled(Duration patience) throws InterruptedException {
        return settled.await(patience.toNanos(), TimeUnit.NANOSECONDS);
    }

    @Override
    public void run() {
        try {
            settle();
            // A solver that is slow to stop still fills its slot.
            if (search != null) {
                search.await();
            }
        } catch (InterruptedException | CancellationException shutdown) {
            LOG.infof("Quote %s goes on elsewhere when its lease lapses", job.quoteId());
        }
    }

    private void settle() throws InterruptedException {
        try {
            if (!improve()) {
                outage.waitOut(() -> leases.pardon(job));
            }
        } catch (CancellationException shutdown) {
            throw shutdown;
        } catch (ExecutionException e) {
            giveUp(Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException | Error e) {
            giveUp(e);
        } finally {
            askToLeave();
            settled.countDown();
        }
    }

    /** Returns whether the job was still this turn's at the end. */
    private boolean improve() throws InterruptedException, ExecutionException {
        Assignment assignment = job.assignment();
        QuoteRequest request = assignment.request();
        StopSignal timeUp = StopSignal.after(request.terms().timeLimit().minus(solverTime()));
        StopSignal stop = timeUp.or(this::isLeaving);
        Search running = Search.begin(solver, assignment, stop);
        search = running;

        Solution stored = assignment.start();
        while (!running.await(SAVE_INTERVAL) && !stop.isRaised()) {
            Solution best = running.best();
            if (!best.equals(stored) && trySave(new CheckedPlan(request, best, solverTime()))) {
                stored = best;
            }
        }
        running.await(GRACE);

        Solution best = running.best();
        CheckedPlan plan = new CheckedPlan(request, best, solverTime());
        if (best.finished() || timeUp.isRaised() || !leaving) {
            return outage.waitOut(() -> leases.finish(job, plan));
        }
        outage.waitOut(() -> leases.save(job, plan));
        return outage.waitOut(() -> leases.handBack(job, plan.solverTime));
    }

    /** The search goes on through an outage; its best plan is stored when PostgreSQL is back. */
    private boolean trySave(CheckedPlan plan) {
        try {
            leases.save(job, plan);
            return true;
        } catch (DatabaseException e) {
            if (Outage.explains(e)) {
                return false;
            }
            throw e;
        }
    }

    private void giveUp(Throwable cause) {
        job.reportFailure(cause);
        askToLeave();
        outage.waitOut(
                () -> job.isLastTry() ? leases.fail(job, Failure.threw(cause)) : leases.abandon(job, solverTime()));
    }
}
