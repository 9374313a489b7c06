package com.rollquote.gateway.load;

/** The gateway has no room for a request just now. Nothing of it was stored. */
public final class OverloadException extends RuntimeException {
    OverloadException(String cause) {
        super(cause + " Try again shortly, with the same Idempotency-Key if any.", null, false, false);
    }
}
