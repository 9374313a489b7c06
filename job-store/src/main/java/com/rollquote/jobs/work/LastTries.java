package com.rollquote.jobs.work;

import java.util.concurrent.Semaphore;

/**
 * Lets one job at a time make its last try in this process. Jobs that only ran beside one that crashes its worker
 * have lost as many tries as it has; kept apart for the last, the guilty one fails alone.
 */
final class LastTries {
    private final Semaphore place = new Semaphore(1);

    boolean hasRoom() {
        return place.availablePermits() > 0;
    }

    /** Returns whether the job may run now. If so, {@link #leave} must follow. */
    boolean admit(Job job) {
        return !job.isLastTry() || place.tryAcquire();
    }

    void leave(Job job) {
        if (job.isLastTry()) {
            place.release();
        }
    }
}
