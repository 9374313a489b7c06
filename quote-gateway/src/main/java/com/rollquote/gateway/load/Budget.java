package com.rollquote.gateway.load;

import java.util.concurrent.atomic.AtomicLong;

/** An amount of something that requests share. One that would overdraw it is refused at once, and never queued. */
public final class Budget {
    private final long most;
    private final String refusal;
    private final AtomicLong taken = new AtomicLong();

    Budget(long most, String refusal) {
        this.most = most;
        this.refusal = refusal;
    }

    /** Throws an {@link OverloadException} if that much is not left. */
    public void take(long amount) {
        if (taken.addAndGet(amount) > most) {
            giveBack(amount);
            throw new OverloadException(refusal);
        }
    }

    public void giveBack(long amount) {
        taken.addAndGet(-amount);
    }
}
