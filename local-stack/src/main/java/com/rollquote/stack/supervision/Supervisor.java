package com.rollquote.stack.supervision;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs programs in tiers: those of a tier start and stop together, and the last tier to start stops first. */
public final class Supervisor {
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(10);

    private final DataFolder folder;
    private final Consumer<String> progress;
    private final Deque<List<Supervised>> tiers = new ArrayDeque<>();
    private boolean stopped;

    public Supervisor(DataFolder folder, Consumer<String> progress) {
        this.folder = folder;
        this.progress = progress;
    }

    /** Ends what a killed launcher left running in this folder. */
    public void endOrphans() throws IOException, InterruptedException {
        int count = Orphans.end(folder);
        if (count > 0) {
            progress.accept("Ended " + count + (count == 1 ? " process" : " processes") + " left by an earlier start");
        }
    }

    /**
     * Returns when all of the programs are ready, or throws as soon as one of them fails.
     *
     * @throws CancellationException if the supervisor is stopped meanwhile
     */
    public void startTier(List<? extends Program> programs) throws InterruptedException {
        List<CompletableFuture<Void>> pending = launch(programs);
        try {
            while (!pending.isEmpty()) {
                CompletableFuture.anyOf(pending.toArray(CompletableFuture<?>[]::new))
                        .get();
                pending.removeIf(start -> start.isDone() && !start.isCompletedExceptionally());
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private synchronized List<CompletableFuture<Void>> launch(List<? extends Program> programs) {
        if (stopped) {
            throw new CancellationException();
        }
        List<Supervised> tier = programs.stream()
                .map(program -> new Supervised(program, folder, progress))
                .toList();
        tiers.push(tier);
        return tier.stream().map(Supervised::start).collect(Collectors.toCollection(ArrayList::new));
    }

    /** Returns when every process has ended. Safe to call again, and from any thread. */
    public synchronized void stop() throws InterruptedException {
        stopped = true;
        if (tiers.isEmpty()) {
            return;
        }
        // In every tier at once, since PostgreSQL takes Ctrl-C for itself and may end before its turn.
        tiers.forEach(tier -> tier.forEach(Supervised::stopRestarting));
        progress.accept("Stopping");
        while (!tiers.isEmpty()) {
            List<Supervised> tier = tiers.pop();
            tier.forEach(Supervised::askToStop);
            Instant deadline = Instant.now().plus(TIME_TO_STOP);
            for (Supervised supervised : tier) {
                try {
                    supervised.awaitStop(deadline);
                } catch (IOException e) {
                    progress.accept("Could not tidy " + folder.root() + ": " + e);
                }
            }
        }
        progress.accept("Stopped");
    }
}
