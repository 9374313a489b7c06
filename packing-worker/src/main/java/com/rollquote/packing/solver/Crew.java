package com.rollquote.packing.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs methods side by side. */
public final class Crew {
    private Crew() {}

    /** The leader runs on this thread. All stop when it does, or when one fails. */
    public static void run(Method leader, List<? extends Method> others, StopSignal signal) {
        AtomicBoolean hasEnded = new AtomicBoolean();
        StopSignal stop = () -> hasEnded.get() || signal.isRaised();
        List<CompletableFuture<Void>> running = new ArrayList<>();
        try {
            for (Method other : others) {
                running.add(CompletableFuture.runAsync(() -> other.work(stop), Crew::startThread)
                        .whenComplete((nothing, failure) -> hasEnded.compareAndSet(false, failure != null)));
            }
            leader.work(stop);
        } finally {
            hasEnded.set(true);
        }
        running.forEach(CompletableFuture::join);
    }

    private static void startThread(Runnable work) {
        Thread thread = new Thread(work, "packing");
        thread.setDaemon(true);
        thread.start();
    }
}
