package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.benchmarks.faults.LongJob.Seizure;
import java.io.IOException;
import java.util.List;

/** Harms the worker that holds a long job. */
final class WorkerFaults {

    private static final int RESUME_SECONDS = 15;
    private static final int HAND_BACK_SECONDS = 5;

    private WorkerFaults() {}

    static List<Finding> kill(Scene scene, ObjectNode request) throws IOException, InterruptedException {
        LongJob job = new LongJob(scene, request);
        Seizure seized = job.seize();
        seized.worker().destroyForcibly();
        Lease next = job.awaitSuccessor(seized.lease());
        double seconds = seized.since().seconds();
        job.stop();
        return List.of(
                resumed("SIGKILL " + seized.name() + ": its job goes on from the stored plan", scene, seized, next)
                        .within(RESUME_SECONDS, seconds));
    }

    static List<Finding> freeze(Scene scene) throws IOException, InterruptedException {
        LongJob job = new LongJob(scene, Requests.hardCutList(180));
        Seizure seized = job.seize();
        Lease next = job.awaitSuccessor(seized.lease());
        double seconds = seized.since().seconds();
        scene.processes().thaw(seized.worker());
        // Only the worker that woke, and found that it was fenced out, gives this try back.
        job.await("the frozen worker to give its try back", lease -> lease.lostTries() == 0);
        job.stop();
        return List.of(resumed("SIGSTOP " + seized.name() + ": its job goes on and loses no try", scene, seized, next)
                .within(RESUME_SECONDS, seconds));
    }

    static List<Finding> terminate(Scene scene) throws IOException, InterruptedException {
        LongJob job = new LongJob(scene, Requests.hardCutList(180));
        Seizure seized = job.seize();
        Stopwatch sinceSignal = new Stopwatch();
        seized.worker().destroy();
        scene.processes().thaw(seized.worker());
        job.await(
                "the job to be handed back",
                lease -> !lease.isHeld() || lease.fence() > seized.lease().fence());
        double handedBack = sinceSignal.seconds();
        Lease next = job.awaitSuccessor(seized.lease());
        // A lease that merely lapsed would have cost a try.
        Finding finding = Finding.of(
                "SIGTERM " + seized.name() + ": it hands its job back",
                next.lostTries() == 0,
                "running again after %.1f s, %d tries lost",
                sinceSignal.seconds(),
                next.lostTries());
        job.stop();
        scene.processes().awaitSuccessor(seized.name(), seized.worker());
        return List.of(finding.within(HAND_BACK_SECONDS, handedBack));
    }

    private static Finding resumed(String promise, Scene scene, Seizure seized, Lease next) throws IOException {
        long before = seized.lease().solverMillis();
        return Finding.of(
                promise,
                next.startedWithPlan() && next.startMillis() >= before,
                "on %s, with %d of its %d ms of search",
                scene.processes().nameAt(next.holder()),
                next.startMillis(),
                before);
    }
}
