package com.rollquote.benchmarks.cutstock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs each {@link Workload} in a JVM with the worker's memory settings. */
@Command(name = "workloads", description = "Time and memory on generated orders, from one room to a million strips.")
final class WorkloadsBenchmark implements Callable<Integer> {
    @Option(names = "--seed", paramLabel = "N", description = "Of each workload's first order.")
    private long seed = 1;

    @Option(names = "--only", paramLabel = "NAME", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
    private @Nullable List<Workload> only;

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.printf(
                Workload.LINE, "Workload", "Orders", "Proven", "Median, ms", "Slowest, ms", "Worst gap", "Peak, MB");
        for (Workload workload : only == null ? List.of(Workload.values()) : only) {
            Process run = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:+UseSerialGC",
                            "-Xms64m",
                            "-Xmx640m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            Workload.class.getName(),
                            workload.name(),
                            Long.toString(seed))
                    .inheritIO()
                    .start();
            if (run.waitFor() != 0) {
                return CommandLine.ExitCode.SOFTWARE;
            }
        }
        return CommandLine.ExitCode.OK;
    }
}
