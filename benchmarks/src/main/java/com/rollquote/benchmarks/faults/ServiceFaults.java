package com.rollquote.benchmarks.faults;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Harms the gateway and the analyzer, which hold no leases. */
final class ServiceFaults {

    private static final String GATEWAY = "quote-gateway";

    private ServiceFaults() {}

    static List<Finding> kill(Scene scene, String name) throws IOException, InterruptedException {
        Order justAccepted = scene.checkout().order(scene.requests().oneRoom());
        ProcessHandle process = scene.processes().named(name);
        scene.checkout().place(justAccepted, 0);
        process.destroyForcibly();
        Stopwatch sinceKill = new Stopwatch();
        scene.processes().awaitSuccessor(name, process);
        Set<String> statuses = new TreeSet<>();
        for (Order order :
                List.of(justAccepted, scene.checkout().order(scene.requests().oneRoom()))) {
            statuses.add(scene.checkout().collect(order).path("status").asText());
        }
        return List.of(Finding.of(
                "SIGKILL " + name + ": quotes from just before and after are done",
                statuses.equals(Set.of("done")),
                "%s after %.1f s",
                statuses,
                sinceKill.seconds()));
    }

    static List<Finding> terminateGateway(Scene scene) throws IOException, InterruptedException {
        Order order = scene.checkout().order(Requests.hardCutList(180));
        FutureTask<Integer> waiting =
                new FutureTask<>(() -> scene.checkout().postOnce(order, 30).statusCode());
        new Thread(waiting, "waiting-caller").start();
        scene.deadline()
                .await(
                        "the quote to be stored",
                        () -> scene.ledger().lease(order).isPresent());
        ProcessHandle gateway = scene.processes().named(GATEWAY);
        Stopwatch sinceSignal = new Stopwatch();
        gateway.destroy();
        String answer;
        try {
            answer = waiting.get().toString();
        } catch (ExecutionException cutOff) {
            answer = String.valueOf(cutOff.getCause());
        }
        Finding finding = Finding.of(
                "SIGTERM " + GATEWAY + ": a waiting caller is given its quote",
                answer.equals("202"),
                "%s after %.1f s",
                answer,
                sinceSignal.seconds());
        scene.processes().awaitSuccessor(GATEWAY, gateway);
        scene.checkout().place(order, 0);
        scene.checkout().stop(order);
        return List.of(finding);
    }
}
