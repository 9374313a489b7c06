package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Outage;
import com.rollquote.model.solving.QuoteSolver;
import java.time.Duration;
import java.util.Comparator;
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
        while (turns.size() < count) {
            Optional<Job> next = leases.take(lastTries.hasRoom());
            if (next.isEmpty()) {
                return;
            }
            seat(next.get());
        }
        makeRoom();
    }

    private void seat(Job job) {
        if (job.isOutOfTries()) {
            leases.fail(job, Failure.crashed());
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
                .filter(turn -> !turn.isLeaving() && turn.age().compareTo(SHORTEST_TURN) >= 0)
                .max(Comparator.comparing(Turn::solverTime))
                .filter(longest -> leases.leastWaiting(lastTries.hasRoom())
                        .filter(waiting -> waiting.multipliedBy(2).compareTo(longest.solverTime()) < 0)
                        .isPresent())
                .ifPresent(Turn::askToLeave);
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
