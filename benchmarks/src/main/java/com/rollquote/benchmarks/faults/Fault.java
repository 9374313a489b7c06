package com.rollquote.benchmarks.faults;

import java.io.IOException;
import java.util.List;

/** What a run can do to a stack. Each leaves the stack to recover. */
enum Fault {
    KILL_GATEWAY,
    KILL_ANALYZER,
    KILL_CUTSTOCK_WORKER,
    KILL_PACKING_WORKER,
    KILL_KAFKA,
    KILL_POSTGRES,
    FREEZE_WORKER,
    TERMINATE_WORKER,
    TERMINATE_GATEWAY,
    CRASHING_JOB;

    List<Finding> strike(Scene scene) throws IOException, InterruptedException {
        return switch (this) {
            case KILL_GATEWAY -> ServiceFaults.kill(scene, "quote-gateway");
            case KILL_ANALYZER -> ServiceFaults.kill(scene, "room-analyzer");
            case KILL_CUTSTOCK_WORKER -> WorkerFaults.kill(scene, Requests.hardCutList(180));
            case KILL_PACKING_WORKER -> WorkerFaults.kill(scene, Requests.hardCarpet());
            case KILL_KAFKA -> Outages.ofKafka(scene);
            case KILL_POSTGRES -> Outages.ofPostgres(scene);
            case FREEZE_WORKER -> WorkerFaults.freeze(scene);
            case TERMINATE_WORKER -> WorkerFaults.terminate(scene);
            case TERMINATE_GATEWAY -> ServiceFaults.terminateGateway(scene);
            case CRASHING_JOB -> CrashingJob.run(scene);
        };
    }
}
