package com.rollquote.stack.cli;

import com.rollquote.stack.supervision.StackException;
import java.util.Optional;

/** The API keys in the launcher's environment. No flag takes one, since every user of the machine can read flags. */
final class Keys {
    static final String OWN = "ROLLQUOTE_KEY";

    private Keys() {}

    /** The secret to send. */
    static Optional<String> own() {
        Optional<String> secret = variable(OWN);
        if (secret.isPresent() && !secret.get().matches("[!-~]+")) {
            throw new StackException(OWN + " must be a key's secret: printable ASCII characters without spaces.");
        }
        return secret;
    }

    /** Whether a stack that this launcher starts asks for a key. */
    static boolean stackHasAny() {
        return variable("ROLLQUOTE_API_KEYS").isPresent();
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
