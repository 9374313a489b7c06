package com.rollquote.model.check;

/** A plan that breaks a rule. It is a fault of ours, and the plan must not reach a customer. */
public final class InvalidPlanException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidPlanException(String message) {
        super(message);
    }

    /** Takes the subject as an object, so that it is put into words only if the rule is broken. */
    static void require(boolean holds, String fault, Object subject) {
        if (!holds) {
            throw new InvalidPlanException(fault + ": " + subject);
        }
    }
}
