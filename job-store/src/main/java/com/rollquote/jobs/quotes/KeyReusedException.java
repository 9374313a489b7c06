package com.rollquote.jobs.quotes;

/** An idempotency key came again with another request. */
public final class KeyReusedException extends RuntimeException {
    KeyReusedException() {
        super("This Idempotency-Key was used with a different body. Send the same body, or use a new key.");
    }
}
