package com.rollquote.gateway.access;

/** What a route asks of its caller. */
enum Need {
    NOTHING(Role.PUBLIC),
    ANY_KEY(Role.PUBLIC),
    /** The route must check the token, with {@link Caller#maySee}. */
    CHECKOUT_OR_TOKEN(Role.CHECKOUT),
    CHECKOUT(Role.CHECKOUT),
    STAFF(Role.STAFF),
    /** A key itself, so that a session cannot prolong itself. */
    SIGN_IN(Role.STAFF),
    OPS(Role.OPS);

    private final Role leastRole;

    Need(Role leastRole) {
        this.leastRole = leastRole;
    }

    Role leastRole() {
        return leastRole;
    }
}
