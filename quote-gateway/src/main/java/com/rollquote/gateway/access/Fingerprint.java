package com.rollquote.gateway.access;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/**
 * A secret's salted hash, which compares in constant time. The salt never leaves the process, so the time that a hash
 * table takes to find one says nothing about how near a guess was.
 */
final class Fingerprint {
    private static final byte[] SALT = new byte[16];

    static {
        new SecureRandom().nextBytes(SALT);
    }

    private final byte[] hash;

    Fingerprint(String secret) {
        hash = Sha256.of(SALT, secret);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fingerprint that && MessageDigest.isEqual(hash, that.hash);
    }

    @Override
    public int hashCode() {
        return ByteBuffer.wrap(hash).getInt();
    }
}
