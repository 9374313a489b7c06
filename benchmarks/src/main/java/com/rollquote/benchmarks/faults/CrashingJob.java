package com.rollquote.benchmarks.faults;

import com.rollquote.benchmarks.faults.LongJob.Seizure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Plays a job that crashes its worker, by killing whichever worker runs it. */
final class CrashingJob {

    /** With the crashing job they fill both slots of both workers, so it cannot begin without a neighbour. */
    private static final int BYSTANDERS = 3;

    private static final int TRIES = 3;

    private CrashingJob() {}

    static List<Finding> run(Scene scene) throws IOException, InterruptedException {
        List<LongJob> bystanders = new ArrayList<>();
        for (int i = 0; i < BYSTANDERS; i++) {
            bystanders.add(new LongJob(scene, Requests.hardCutList(180)));
        }
        for (LongJob bystander : bystanders) {
            bystander.await("a worker to run a bystander", Lease::isRunning);
        }
        LongJob culprit = new LongJob(scene, Requests.hardCutList(180));
        culprit.order.expectFailure();
        int deaths = 0;
        int hits = 0;
        while (deaths <= TRIES) {
            Optional<Seizure> next = culprit.seizeUnlessFinished();
            if (next.isEmpty()) {
                break;
            }
            Seizure seized = next.get();
            for (LongJob bystander : bystanders) {
                Lease lease = bystander.lease();
                hits += lease.isRunning() && lease.holder() == seized.lease().holder() ? 1 : 0;
            }
            seized.worker().destroyForcibly();
            deaths++;
            culprit.await(
                    "the lease to lapse",
                    lease -> lease.fence() > seized.lease().fence());
        }
        String error = scene.checkout().stop(culprit.order).at("/error/code").asText("no error");
        List<String> others = new ArrayList<>();
        for (LongJob bystander : bystanders) {
            // One that was wrongly blamed fails only when it is next taken.
            bystander.await("a bystander to go on", lease -> lease.isRunning() || lease.isFinished());
            others.add(bystander.stop());
        }
        boolean alone = deaths == TRIES
                && error.equals("job-crashed")
                && hits > 0
                && others.stream().allMatch("done"::equals);
        return List.of(Finding.of(
                "A job that crashes its worker fails alone",
                alone,
                "%s after %d deaths, which hit bystanders %d times; those ended %s",
                error,
                deaths,
                hits,
                others));
    }
}
