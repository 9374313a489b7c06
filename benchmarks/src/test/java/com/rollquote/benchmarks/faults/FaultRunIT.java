package com.rollquote.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.benchmarks.stack.LaunchedStack;
import com.rollquote.benchmarks.stack.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The fault run without its two longest faults, and without its targets for speed. */
class FaultRunIT {

    private static final Path INSTALLATION = Path.of(System.getProperty("rollquote.installation"));

    @Test
    void noFaultBreaksAPromise() throws IOException, InterruptedException {
        List<Fault> faults =
                List.copyOf(EnumSet.complementOf(EnumSet.of(Fault.KILL_PACKING_WORKER, Fault.CRASHING_JOB)));
        Path data = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "fault-run");
        ProcessBuilder launcher = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                INSTALLATION.resolve("lib/local-stack.jar").toString());
        // Most of the run is spent on starting processes, which the optimising compiler and the verifier slow down.
        launcher.environment()
                .put(
                        "_JAVA_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote");

        List<Finding> findings;
        try (LaunchedStack stack = LaunchedStack.start(launcher, data, FaultRun.flagsFor(faults))) {
            findings = new FaultRun(stack, data, new Deadline(Duration.ofMinutes(8)), System.out::println)
                    .run(faults, INSTALLATION.resolve("examples"));
        }

        assertThat(findings)
                .as("the findings of a run whose logs are in %s", data)
                .hasSizeGreaterThan(faults.size())
                .noneMatch(finding -> finding.verdict() == Finding.Verdict.BROKEN);
        new Scratch(INSTALLATION, data).delete();
    }
}
