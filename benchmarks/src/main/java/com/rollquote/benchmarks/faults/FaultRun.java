package com.rollquote.benchmarks.faults;

import com.rollquote.benchmarks.stack.LaunchedStack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Strikes one fault after another under steady traffic, lets the traffic end, and audits all that was stored. */
final class FaultRun {

    private final LaunchedStack stack;
    private final Path data;
    private final Deadline deadline;
    private final Consumer<Finding> onFinding;
    private final List<Finding> findings = new ArrayList<>();

    FaultRun(LaunchedStack stack, Path data, Deadline deadline, Consumer<Finding> onFinding) {
        this.stack = stack;
        this.data = data;
        this.deadline = deadline;
        this.onFinding = onFinding;
    }

    /** A job can go on elsewhere only if there is a second worker. */
    static String[] flagsFor(List<Fault> faults) {
        String packingWorkers = faults.contains(Fault.KILL_PACKING_WORKER) ? "2" : "1";
        return new String[] {"--cutstock-workers", "2", "--packing-workers", packingWorkers};
    }

    List<Finding> run(List<Fault> faults, Path examples) throws IOException, InterruptedException {
        Requests requests = new Requests(examples);
        Checkout checkout = new Checkout(stack.address(), deadline);
        try (Processes processes = new Processes(stack.launcher(), data, deadline);
                Ledger ledger = new Ledger(processes.port("postgres"), data)) {
            ledger.beginAudit();
            Scene scene = new Scene(processes, ledger, checkout, requests, deadline);
            String step = "the start";
            try (Traffic traffic = new Traffic(checkout, requests)) {
                checkout.collect(checkout.order(requests.oneRoom()));
                traffic.start();
                for (Fault fault : faults) {
                    step = fault.name();
                    fault.strike(scene).forEach(this::note);
                    processes.awaitServices();
                }
                step = "the last fault";
                traffic.finish(deadline);
            } catch (IOException e) {
                note(Finding.of("The stack recovers from " + step, false, "%s", e.toString()));
            }
            note(checkout.surprises());
            new Auditor(checkout.receipts(), ledger.quotes()).findings().forEach(this::note);
        }
        return List.copyOf(findings);
    }

    private void note(Finding finding) {
        findings.add(finding);
        onFinding.accept(finding);
    }
}
