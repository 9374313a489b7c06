package com.rollquote.gateway.access;

import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.quotes.Asker;
import com.rollquote.jobs.quotes.Quote;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Someone whom the gate let through to a route. It answers what depends on the body or on the quote. */
public final class Caller {
    private static final Duration PUBLIC_TIME_LIMIT = Duration.ofSeconds(5);

    /** On a gateway without keys, everyone. */
    static final Caller KEYLESS = new Caller(Asker.KEYLESS, Role.OPS, null);

    private final Asker asker;
    private final Role role;
    private final @Nullable Fingerprint token;

    private Caller(Asker asker, Role role, @Nullable String token) {
        this.asker = asker;
        this.role = role;
        this.token = token == null ? null : new Fingerprint(token);
    }

    static Caller withKey(Grant grant, @Nullable String token) {
        return new Caller(new Asker(grant.store(), grant.role().wireName()), grant.role(), token);
    }

    static Caller withToken(String token) {
        return new Caller(Asker.KEYLESS, Role.PUBLIC, token);
    }

    public static Caller of(RoutingContext context) {
        return Objects.requireNonNull(context.get(Caller.class.getName()), "The route's rule names no caller.");
    }

    void attachTo(RoutingContext context) {
        context.put(Caller.class.getName(), this);
    }

    public Asker asker() {
        return asker;
    }

    public boolean maySee(Quote quote) {
        return role == Role.OPS
                || (role.includes(Role.CHECKOUT) && asker.store().equals(quote.store()))
                || (token != null && token.equals(new Fingerprint(quote.shareToken())));
    }

    public void requireMaySolveFor(Duration timeLimit) {
        if (role == Role.PUBLIC && timeLimit.compareTo(PUBLIC_TIME_LIMIT) > 0) {
            throw Problem.forbidden("A public key may ask for a timeLimitSeconds of " + PUBLIC_TIME_LIMIT.toSeconds()
                    + " at most. A longer search needs a checkout key.");
        }
    }

    /** The store whose quotes to list; null for all. */
    public @Nullable String storeToList(@Nullable String asked) {
        if (role == Role.OPS) {
            return asked;
        }
        if (asked != null && !asked.equals(asker.store())) {
            throw Problem.forbidden("Listing another store's quotes needs an ops key.");
        }
        return asker.store();
    }
}
