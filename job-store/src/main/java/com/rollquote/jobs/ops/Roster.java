package com.rollquote.jobs.ops;

import com.rollquote.jobs.database.Database;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;

/** The analyzers and workers that are alive. It is only ever shown: no job depends on it. */
@Singleton
public final class Roster {
    /** One process, as it last reported. */
    public record Entry(String id, String service, int slots, int busySlots, Instant startedAt, Instant seenAt) {}

    /** Locked rows are skipped, so two processes that clear away at once never wait for each other. */
    private static final String SIGN = """
            with cleared as (
                delete from worker where (service, id) in (
                    select service, id from worker
                    where seen_at < now() - interval '1 minute' and (service, id) <> (?, ?) for update skip locked))
            insert into worker (service, id, slots, busy_slots, started_at) select ?, ?, ?, ?, ? where %s
            on conflict (service, id) do update set
                slots = excluded.slots, busy_slots = excluded.busy_slots, started_at = excluded.started_at, seen_at = now()""".formatted(Database.WITHOUT_FLUSH);

    private static final String STRIKE = "delete from worker where service = ? and id = ?";
    private static final String ALIVE = """
            select id, service, slots, busy_slots, started_at, seen_at from worker
            where seen_at > now() - interval '10 seconds' order by service, id""";

    private final Database database;

    Roster(Database database) {
        this.database = database;
    }

    public List<Entry> alive() {
        return database.rows(ALIVE, Roster::entry);
    }

    void sign(String service, String id, int slots, int busySlots, Instant startedAt) {
        database.change(SIGN, service, id, service, id, slots, busySlots, startedAt.atOffset(ZoneOffset.UTC));
    }

    void strike(String service, String id) {
        database.change(STRIKE, service, id);
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getString("id"),
                row.getString("service"),
                row.getInt("slots"),
                row.getInt("busy_slots"),
                row.getObject("started_at", OffsetDateTime.class).toInstant(),
                row.getObject("seen_at", OffsetDateTime.class).toInstant());
    }
}
