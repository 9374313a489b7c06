package com.rollquote.stack.supervision;

/** A reason the stack cannot run, worded as one line for the person who started it. */
public final class StackException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StackException(String message) {
        super(message);
    }

    public StackException(String message, Throwable cause) {
        super(message, cause);
    }
}
