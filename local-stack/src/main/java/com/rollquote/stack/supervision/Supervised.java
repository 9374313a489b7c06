package com.rollquote.stack.supervision;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One program, and the thread that starts it again whenever it dies. */
final class Supervised {
    private static final int ATTEMPTS_AT_FIRST_START = 3;
    private static final Duration TIME_TO_GET_READY = Duration.ofMinutes(3);
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;
    private static final long LARGEST_LOG_BYTES = 20_000_000;

    // Ctrl-C reaches the whole process group. The launcher alone should act on it, and stop the rest in order.
    private static final List<String> IGNORING_CTRL_C = List.of("/bin/sh", "-c", "trap '' INT; exec \"$@\"", "sh");

    private final Program program;
    private final DataFolder folder;
    private final Consumer<String> progress;
    private final CompletableFuture<Void> firstReady = new CompletableFuture<>();
    private final Thread keeper;
    private @Nullable Process process;
    private boolean stopping;

    Supervised(Program program, DataFolder folder, Consumer<String> progress) {
        this.program = program;
        this.folder = folder;
        this.progress = progress;
        this.keeper = new Thread(this::keepRunning, program.name());
        keeper.setDaemon(true);
    }

    /** Completes when the program is first ready, or fails with a {@link StackException}. */
    CompletableFuture<Void> start() {
        keeper.start();
        return firstReady;
    }

    private void keepRunning() {
        int failures = 0;
        try {
            while (true) {
                Run run = runOnce();
                failures = run.gotReady() ? 0 : failures + 1;
                Thread.sleep(Math.min(LONGEST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS << Math.min(failures, 8)));
                String event = program.name() + " " + run.ending();
                if (!firstReady.isDone() && failures == ATTEMPTS_AT_FIRST_START) {
                    throw new StackException(event + " before it was ready. See " + folder.log(program.name()));
                }
                progress.accept(event + "; starting it again");
            }
        } catch (InterruptedException e) {
            firstReady.cancel(false);
        } catch (RuntimeException e) {
            if (!firstReady.completeExceptionally(e)) {
                progress.accept(program.name() + " cannot be started again: " + e.getMessage());
            }
        }
    }

    private record Run(boolean gotReady, String ending) {}

    private Run runOnce() throws InterruptedException {
        long began = System.nanoTime();
        try {
            Process started = spawn(program.prepare(Folders.recreate(folder.temporary(program.name()))));
            boolean ready = awaitReady(started);
            if (ready) {
                double seconds = (System.nanoTime() - began) / 1e9;
                progress.accept(String.format(Locale.ROOT, "  %-18s ready in %.1f s", program.name(), seconds));
                firstReady.complete(null);
            }
            return new Run(ready, "ended with status " + started.waitFor());
        } catch (IOException e) {
            return new Run(false, "failed (" + e + ")");
        }
    }

    private synchronized Process spawn(ProcessBuilder builder) throws IOException, InterruptedException {
        if (stopping) {
            throw new InterruptedException();
        }
        Path log = folder.log(program.name());
        if (Files.exists(log) && Files.size(log) > LARGEST_LOG_BYTES) {
            Files.move(log, Path.of(log + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
        Process started = builder.command(Stream.concat(IGNORING_CTRL_C.stream(), builder.command().stream())
                        .toList())
                .directory(folder.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log.toFile()))
                .start();
        process = started;
        try {
            folder.register(program.name(), started.pid(), program.port());
        } catch (IOException e) {
            started.destroyForcibly();
            throw e;
        }
        return started;
    }

    private boolean awaitReady(Process started) throws InterruptedException {
        Instant deadline = Instant.now().plus(TIME_TO_GET_READY);
        while (!started.waitFor(100, TimeUnit.MILLISECONDS)) {
            if (isReady(started)) {
                return true;
            }
            if (!firstReady.isDone() && Instant.now().isAfter(deadline)) {
                throw new StackException(program.name() + " was not ready after " + TIME_TO_GET_READY.toSeconds()
                        + " s. See " + folder.log(program.name()));
            }
        }
        return false;
    }

    private boolean isReady(Process started) throws InterruptedException {
        try {
            return program.isReady(started.pid());
        } catch (IOException notAnsweringYet) {
            return false;
        }
    }

    synchronized void stopRestarting() {
        stopping = true;
        keeper.interrupt();
    }

    synchronized void askToStop() {
        if (process != null) {
            process.destroy();
        }
    }

    /** Waits for the process to end, and kills it at the deadline. */
    void awaitStop(Instant deadline) throws IOException, InterruptedException {
        keeper.join(LONGEST_PAUSE_MILLIS);
        Process last = lastProcess();
        if (last != null
                && !last.waitFor(Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS)) {
            progress.accept(program.name() + " did not stop in time; killing it");
            List<ProcessHandle> children = last.descendants().toList();
            last.destroyForcibly().waitFor();
            children.forEach(ProcessHandle::destroyForcibly);
        }
        folder.unregister(program.name());
        Folders.recreate(folder.temporary(program.name()));
    }

    private synchronized @Nullable Process lastProcess() {
        return process;
    }
}
