package com.rollquote.benchmarks.faults;

/**
 * A job's latest lease.
 *
 * @param holder the port of the worker that took it
 * @param isHeld whether it has not been given back
 * @param isRunning whether it is in force, and its holder has reported solver time under it
 * @param startMillis the solver time that the job had when it was taken
 * @param startedWithPlan whether it had a stored plan then
 * @param lostTries those that ended with a death or a failure
 */
record Lease(
        long fence,
        int holder,
        boolean isHeld,
        boolean isRunning,
        long startMillis,
        boolean startedWithPlan,
        long solverMillis,
        int lostTries,
        boolean isFinished) {}
