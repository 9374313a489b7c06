package com.rollquote.jobs.outbox;

import java.util.concurrent.CompletableFuture;

/** Sends messages without ever blocking or failing its caller. */
@FunctionalInterface
public interface Publisher {
    /** Completes with whether the broker took the message. A caller may ignore that: the sweep resends. */
    CompletableFuture<Boolean> offer(JobMessage message);

    default void publish(JobMessage message) {
        var unused = offer(message);
    }
}
