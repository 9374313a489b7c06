package com.rollquote.gateway.access;

import com.rollquote.jobs.database.Database;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Who is signed in. Each call blocks on PostgreSQL and nothing is cached, so a sign-out holds on all replicas at once. */
@Singleton
final class Sessions {
    static final Duration WORKING_DAY = Duration.ofHours(12);

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TICKET_BYTES = 32;

    private static final String OPEN = """
            with expired as (
                delete from staff_session where id in (
                    select id from staff_session where expires_at <= now() for update skip locked))
            insert into staff_session (id, seal, expires_at) values (?, ?, now() + ? * interval '1 second')""";

    private static final String FIND = "select seal from staff_session where id = ? and expires_at > now()";

    private final Database database;
    private final List<ApiKey> keys;

    Sessions(Database database, AccessSettings settings) {
        this.database = database;
        this.keys = settings.keys().from(Role.STAFF);
    }

    /** Returns the ticket, which is the cookie's value. */
    String open(ApiKey key) {
        byte[] random = new byte[TICKET_BYTES];
        RANDOM.nextBytes(random);
        String ticket = Base64.getUrlEncoder().withoutPadding().encodeToString(random);
        database.change(OPEN, Sha256.of(ticket), key.seal(ticket), WORKING_DAY.toSeconds());
        return ticket;
    }

    /** What the session's key stands for now. Empty if the session has ended, or its key is gone. */
    Optional<Grant> grantOf(String ticket) {
        return database.row(FIND, row -> row.getBytes("seal"), Sha256.of(ticket))
                .flatMap(seal -> keys.stream()
                        .filter(key -> MessageDigest.isEqual(seal, key.seal(ticket)))
                        .findAny())
                .map(ApiKey::grant);
    }

    /** Returns whether there was such a session. */
    boolean end(String ticket) {
        return database.change("delete from staff_session where id = ?", Sha256.of(ticket));
    }
}
