package com.rollquote.gateway.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** One key, less its secret. */
final class ApiKey {
    private static final String HMAC = "HmacSHA256";

    private final Grant grant;
    private final SecretKeySpec sealingKey;

    ApiKey(Grant grant, String secret) {
        this.grant = grant;
        this.sealingKey = new SecretKeySpec(Sha256.of(secret), HMAC);
    }

    Grant grant() {
        return grant;
    }

    /** The same in every process that has this key, and beyond the reach of any other. */
    byte[] seal(String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(sealingKey);
            return mac.doFinal(text.getBytes(StandardCharsets.UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + HMAC + ".", e);
        }
    }
}
