package com.rollquote.jobs.work;

import com.rollquote.jobs.database.Database;
import com.rollquote.model.demand.Worker;
import java.time.Duration;

/** Lets a benchmark take leases with the workers' own statements, which nothing outside this package may run. */
public final class LeaseTaker {
    private final Leases leases;

    public LeaseTaker(Database database) {
        leases = new Leases(database, Worker.CUTSTOCK, Duration.ofMinutes(1));
    }

    public void takeAndHandBack() {
        leases.handBack(leases.take(Job.MAX_TRIES).orElseThrow(), Duration.ZERO);
    }
}
