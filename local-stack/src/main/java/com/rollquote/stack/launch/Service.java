package com.rollquote.stack.launch;

import com.rollquote.stack.supervision.Jvm;
import java.util.List;

/** Rollquote's own services, each with the JVM settings that suit its work. */
enum Service {
    QUOTE_GATEWAY("quote-gateway", "-Xmx320m", Jvm.QUICK_COMPILER_ONLY),
    ROOM_ANALYZER("room-analyzer", "-Xmx320m", Jvm.QUICK_COMPILER_ONLY),
    // Solvers need the optimising compiler. The heap leaves room for native solvers within 1 GB.
    CUTSTOCK_WORKER("cutstock-worker", "-Xmx640m", "-XX:TieredStopAtLevel=4"),
    PACKING_WORKER("packing-worker", "-Xmx448m", "-XX:TieredStopAtLevel=4");

    private final String module;
    private final String heap;
    private final String compiler;

    Service(String module, String heap, String compiler) {
        this.module = module;
        this.heap = heap;
        this.compiler = compiler;
    }

    String module() {
        return module;
    }

    /** What to run its JVM under. Packing fills every core for minutes, so it gives way to the services with callers waiting. */
    List<String> commandPrefix() {
        return this == PACKING_WORKER ? List.of("nice", "-n", "8") : List.of();
    }

    List<String> jvmOptions() {
        return List.of(heap, compiler);
    }
}
