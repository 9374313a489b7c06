package com.rollquote.model.reading;

import org.jspecify.annotations.Nullable;

/** A body that is not JSON at all. The message is fit to show to the caller. */
public final class MalformedJsonException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MalformedJsonException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
