package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Outage;
import com.rollquote.model.solving.QuoteSolver;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Shares a worker's few slots among the jobs under improvement, least solver time first, and keeps their leases. */
final class Slots implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Slots.class);
    private static final Duration TICK = Duration.ofMillis(250);
    private static final Duration SHORTEST_TURN = Duration.ofSeconds(1);
    private static final Duration HAND_BACK_TIME = Duration.ofSeconds(3);
    private static final int HEARTBEATS_PER_TERM = 16;

    private final Set<Turn> turns = ConcurrentHashMap.newKeySet();
    private final int count;
    private final Leases leases;
    private final Outage outage;
    private final LastTries lastTries;
    private final QuoteSolver solver;
    private final Chore dispatch;
    private final Chore heartbeat;

    Slots(int count, Leases leases, Outage outage, LastTries lastTries, QuoteSolver solver) {
        if (count < 1) {
            throw new IllegalArgumentException("A worker needs at least 1 slot, not " + count + ".");
        }
        this.count = count;
        this.leases = leases;
        this.outage = outage;
        this.lastTries = lastTries;
        this.solver = solver;
        dispatch = new Chore("slot-dispatch", TICK, this::dispatch);
        heartbeat = new Chore("lease-heartbeat", leases.term().dividedBy(HEARTBEATS_PER_TERM), this::renewLeases);
    }

    void start() {
        heartbeat.start();
        dispatch.start();
    }

    void wake() {
        dispatch.wake();
    }

    int busy() {
        return turns.size();
    }

    private void dispatch() {
        makeWayAmongRetries();
        while (turns.size() < count) {
            Optional<Job> next = leases.take(highestTry());
            if (next.isEmpty()) {
                return;
            }
            seat(next.get());
        }
        makeRoom();
    }

    /** While retries make way, none may slip into a slot that the first of them has left. */
    private int highestTry() {
        boolean makingWay = turns.stream().anyMatch(turn -> turn.job().isRetry() && turn.isLeaving());
        return makingWay ? 1 : lastTries.highestAdmitted();
    }

    /** Jobs that {@link LastTries} keeps apart take turns, by the same rule as jobs that find no free slot. */
    private void makeWayAmongRetries() {
        List<Turn> retries = turns.stream().filter(turn -> turn.job().isRetry()).toList();
        if (retries.stream().anyMatch(turn -> lastTries.isInTheWay(turn.job()))
                || retries.stream().allMatch(turn -> hasHadItsTurn(turn) && isOutranked(turn, Job.MAX_TRIES))) {
            retries.forEach(Turn::askToLeave);
        }
    }

    private void seat(Job job) {
        if (job.isOutOfTries()) {
            leases.convict(job);
        } else if (!lastTries.admit(job)) {
            leases.handBack(job, job.solverTime());
        } else {
            Turn turn = new Turn(job, leases, outage, solver);
            turns.add(turn);
            Thread slot = new Thread(() -> occupy(turn), "slot");
            slot.setDaemon(true);
            slot.start();
        }
    }

    private void occupy(Turn turn) {
        try {
            turn.job().trail().runInSpan("improve", turn);
        } finally {
            lastTries.leave(turn.job());
            turns.remove(turn);
            wake();
        }
    }

    /** A job yields to one with less than half its time, so long jobs swap ever more rarely and lose little by it. */
    private void makeRoom() {
        if (turns.stream().anyMatch(turn -> turn.isLeaving() && !turn.isSettled())) {
            return;
        }
        turns.stream()
                .filter(Slots::hasHadItsTurn)
                .max(Comparator.comparing(Turn::solverTime))
                .filter(longest -> isOutranked(longest, highestTry()))
                .ifPresent(Turn::askToLeave);
    }

    private static boolean hasHadItsTurn(Turn turn) {
        return !turn.isLeaving() && turn.age().compareTo(SHORTEST_TURN) >= 0;
    }

    private boolean isOutranked(Turn turn, int highestTry) {
        return leases.leastWaiting(highestTry)
                .filter(waiting -> waiting.multipliedBy(2).compareTo(turn.solverTime()) < 0)
                .isPresent();
    }

    /** This is also how a turn learns that its quote was stopped. */
    private void renewLeases() {
        for (Turn turn : turns) {
            if (!turn.isSettled() && !leases.renew(turn.job(), turn.solverTime())) {
                turn.askToLeave();
            }
        }
    }

    /** Hands every running job back with its best plan, for another worker to take at once. */
    @Override
    public void close() {
        dispatch.close();
        turns.forEach(Turn::askToLeave);
        long deadline = System.nanoTime() + HAND_BACK_TIME.toNanos();
        try {
            for (Turn turn : turns) {
                if (!turn.awaitSettled(Duration.ofNanos(deadline - System.nanoTime()))) {
                    Job job = turn.job();
                    job.trail().run(() -> LOG.warnf("Quote %s was not handed back in time", job.quoteId()));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        heartbeat.close();
    }
}
