package com.rollquote.jobs.quotes;

import com.rollquote.jobs.database.Database;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.UUID;

/** Reads a quote with its request and solution in one statement, so that all are of one revision. */
@Singleton
public final class StoredPlans {
    private static final String SELECT = """
            select id, serial, revision, kind, unit, reference, status, created_at, finished_at, share_token, store, has_plan,
                   null as error, null as result,
                   case when wanted then request end as request, case when wanted then solution end as solution
            from quote, lateral (select has_plan and octet_length(request) + octet_length(solution) <= ? as wanted) as size
            where id = ?""";

    private final Database database;

    StoredPlans(Database database) {
        this.database = database;
    }

    /** Leaves the texts in the database if together they have more than so many bytes. */
    public Optional<StoredPlan> withId(UUID id, int mostBytes) {
        return database.row(SELECT, StoredPlans::read, mostBytes, id);
    }

    private static StoredPlan read(ResultSet row) throws SQLException {
        String solution = row.getString("solution");
        return new StoredPlan(
                QuoteColumns.read(row),
                row.getBoolean("has_plan"),
                solution == null ? null : new StoredPlan.Texts(row.getString("request"), solution));
    }
}
