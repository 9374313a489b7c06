package com.rollquote.benchmarks.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;

/** A quote that stays under improvement until it is stopped, and so shows what becomes of a lease. */
final class LongJob {

    /** Lets a statement land that a worker sent just before it was frozen. */
    private static final long SETTLING_MILLIS = 100;

    /** A frozen worker, and the lease that it certainly holds. */
    record Seizure(String name, ProcessHandle worker, Lease lease, Stopwatch since) {}

    final Order order;
    private final Scene scene;

    LongJob(Scene scene, ObjectNode request) throws IOException, InterruptedException {
        this.scene = scene;
        order = scene.checkout().order(request);
        scene.checkout().place(order, 0);
    }

    Lease lease() throws IOException {
        return scene.ledger().lease(order).orElseThrow(() -> new IOException("the quote of " + order.key + " is lost"));
    }

    /** @throws IOException if the quote finishes first */
    Lease await(String what, Predicate<Lease> condition) throws IOException, InterruptedException {
        Lease lease = scene.deadline().await(what, this::lease, condition.or(Lease::isFinished));
        if (!condition.test(lease)) {
            throw new IOException(order.key + " finished while waiting for " + what);
        }
        return lease;
    }

    Lease awaitSuccessor(Lease earlier) throws IOException, InterruptedException {
        return await("the job to go on", lease -> lease.isRunning() && lease.fence() > earlier.fence());
    }

    Seizure seize() throws IOException, InterruptedException {
        return seizeUnlessFinished().orElseThrow(() -> new IOException(order.key + " finished too soon"));
    }

    /** Freezes the worker that runs the job. A job may change workers at any time, so it then looks again. */
    Optional<Seizure> seizeUnlessFinished() throws IOException, InterruptedException {
        while (true) {
            Lease seen = await("a worker to run the job", lease -> lease.isRunning() || lease.isFinished());
            if (seen.isFinished()) {
                return Optional.empty();
            }
            String name = scene.processes().nameAt(seen.holder());
            ProcessHandle worker = scene.processes().named(name);
            Stopwatch since = new Stopwatch();
            scene.processes().freeze(worker);
            Thread.sleep(SETTLING_MILLIS);
            Lease held = lease();
            if (held.isRunning() && held.fence() == seen.fence()) {
                return Optional.of(new Seizure(name, worker, held, since));
            }
            scene.processes().thaw(worker);
        }
    }

    /** Returns the status that the quote ends with. */
    String stop() throws IOException, InterruptedException {
        return scene.checkout().stop(order).path("status").asText();
    }
}
