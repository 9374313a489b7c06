package com.rollquote.stack.supervision;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a killed launcher left running. A pid file proves nothing, since pids are reused; a process is this folder's
 * only if its command line says so.
 */
final class Orphans {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private Orphans() {}

    /** Ends them, and says how many there were. Kafka and PostgreSQL recover from this as from any crash. */
    static int end(DataFolder folder) throws IOException, InterruptedException {
        Set<String> marks = Set.of("-D" + folder.ownerMark(), "--" + folder.ownerMark());
        List<ProcessHandle> orphans = ProcessHandle.allProcesses()
                .filter(process ->
                        firstArgument(process).filter(marks::contains).isPresent())
                .toList();
        List<ProcessHandle> withChildren = orphans.stream()
                .flatMap(orphan -> Stream.concat(Stream.of(orphan), orphan.descendants()))
                .toList();
        withChildren.forEach(ProcessHandle::destroyForcibly);
        Instant deadline = Instant.now().plus(PATIENCE);
        for (ProcessHandle process : withChildren) {
            while (isRunning(process)) {
                if (Instant.now().isAfter(deadline)) {
                    throw new StackException("process " + process.pid() + " of an earlier start still uses "
                            + folder.root() + " and could not be ended. End it, then start again.");
                }
                Thread.sleep(20);
            }
        }
        folder.unregisterAll();
        return orphans.size();
    }

    private static Optional<String> firstArgument(ProcessHandle process) {
        return process.info()
                .arguments()
                .flatMap(arguments -> Arrays.stream(arguments).findFirst());
    }

    // Where nothing reaps orphans, as in many containers, a dead one stays "alive" but has no command.
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && (process.info().command().isPresent() || isStillExiting(process));
    }

    /** Linux drops a killed process's command first, and frees its ports and locks only with its last thread. */
    private static boolean isStillExiting(ProcessHandle process) {
        try {
            String status =
                    Files.readString(Path.of("/proc/" + process.pid() + "/status"), StandardCharsets.ISO_8859_1);
            return !(status.contains("\nState:\tZ") && status.contains("\nThreads:\t1\n"));
        } catch (IOException goneOrNotLinux) {
            return false;
        }
    }
}
