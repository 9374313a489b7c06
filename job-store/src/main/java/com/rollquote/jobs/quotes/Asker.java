package com.rollquote.jobs.quotes;

/** Who asked for a quote. The quote belongs to the store; an idempotency key, to the store and role together. */
public record Asker(String store, String role) {
    /** Whoever calls a gateway that has no keys. */
    public static final Asker KEYLESS = new Asker("", "");
}
