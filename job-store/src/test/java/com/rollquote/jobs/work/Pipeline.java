package com.rollquote.jobs.work;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.database.Outage;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.model.demand.Worker;
import com.rollquote.model.reading.RequestReader;
import java.time.Duration;
import java.util.UUID;

/** Brings quotes to the step that a test is about. */
final class Pipeline {
    final TestStore store = new TestStore();
    final Outage outage = new Outage();
    final QueuedJobs jobs = new QueuedJobs(store.database, outage);
    final LastTries lastTries = new LastTries();

    /** Returns the worker's message. */
    JobMessage analyzed(String request) {
        return jobs.saveDemand(store.accept(request), Alcove.DEMAND).orElseThrow();
    }

    /** A quote that waits for a slot, with a plan of three rolls. */
    UUID solving(String request, Duration solverTime) {
        UUID id = analyzed(request).quoteId();
        jobs.saveFirstPlan(id, new CheckedPlan(RequestReader.read(request), Alcove.onRolls(3), solverTime), false);
        return id;
    }

    Leases leases(Duration term) {
        return new Leases(store.database, Worker.CUTSTOCK, term);
    }

    String status(UUID id) {
        return store.column(id, "status");
    }

    long rolls(UUID id) {
        return Long.parseLong(store.column(id, "(result::json #>> '{objective,value}')"));
    }
}
