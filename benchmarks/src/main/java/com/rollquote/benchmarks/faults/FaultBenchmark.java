package com.rollquote.benchmarks.faults;

import com.rollquote.benchmarks.stack.LaunchedStack;
import com.rollquote.benchmarks.stack.Scratch;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the faults on a new stack, and ends with status 1 if a promise is broken or a time is missed. */
@Command(name = "faults", description = "Kills and freezes each process under traffic, and audits every quote.")
public final class FaultBenchmark implements Callable<Integer> {

    @Option(names = "--only", paramLabel = "FAULT", split = ",", description = "The faults to run, in order.")
    private List<Fault> faults = List.of(Fault.values());

    @Option(names = "--limit", paramLabel = "S", description = "Seconds after which the run gives up and fails.")
    private int limit = 280;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Scratch scratch = Scratch.prepare();
        Deadline deadline = new Deadline(Duration.ofSeconds(limit));
        Stopwatch whole = new Stopwatch();
        List<Finding> findings;
        try (LaunchedStack stack = LaunchedStack.start(scratch.checkout(), scratch.data(), FaultRun.flagsFor(faults))) {
            findings = new FaultRun(stack, scratch.data(), deadline, System.out::println)
                    .run(faults, scratch.checkout().resolve("examples"));
        }
        long kept = findings.stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.KEPT)
                .count();
        System.out.printf(Locale.ROOT, "%d of %d promises kept, in %.0f s.%n", kept, findings.size(), whole.seconds());
        if (kept < findings.size()) {
            System.out.println("The logs and the database are in " + scratch.data());
            return CommandLine.ExitCode.SOFTWARE;
        }
        scratch.delete();
        return CommandLine.ExitCode.OK;
    }
}
