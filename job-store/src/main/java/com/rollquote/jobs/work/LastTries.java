package com.rollquote.jobs.work;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Keeps a job's last try apart from every other job in this process that has lost a try. Jobs that only ran beside one
 * that crashes its worker lose tries with it, and may have lost one before; kept apart, the guilty one fails alone.
 */
final class LastTries {
    private final List<Job> running = new ArrayList<>();
    private final List<Job> hurried = new ArrayList<>();

    /** The highest try that could begin now. A first try always can. */
    synchronized int highestAdmitted() {
        return IntStream.rangeClosed(1, Job.MAX_TRIES)
                .filter(tryNumber -> !clashes(tryNumber, running) && !clashes(tryNumber, hurried))
                .max()
                .orElseThrow();
    }

    /** Returns whether the job may run now. If so, {@link #leave} must follow. */
    synchronized boolean admit(Job job) {
        return job.tryNumber() <= highestAdmitted() && running.add(job);
    }

    /** The same for a job with a caller waiting for its first plan: the others are {@link #isInTheWay in its way}. */
    synchronized boolean admitAhead(Job job, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        hurried.add(job);
        try {
            while (clashes(job.tryNumber(), running)) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    return false;
                }
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
            return running.add(job);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            hurried.remove(job);
        }
    }

    synchronized boolean isInTheWay(Job job) {
        return clashes(job.tryNumber(), hurried);
    }

    synchronized void leave(Job job) {
        running.remove(job);
        notifyAll();
    }

    private static boolean clashes(int tryNumber, List<Job> others) {
        return tryNumber > 1
                && others.stream()
                        .anyMatch(other -> other.isRetry() && (other.isLastTry() || tryNumber == Job.MAX_TRIES));
    }
}
