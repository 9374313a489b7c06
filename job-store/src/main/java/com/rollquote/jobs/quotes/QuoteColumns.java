package com.rollquote.jobs.quotes;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.UUID;

/** Reads a quote from the row of a plain SQL statement. */
final class QuoteColumns {
    private QuoteColumns() {}

    static Quote read(ResultSet row) throws SQLException {
        OffsetDateTime finishedAt = row.getObject("finished_at", OffsetDateTime.class);
        return new Quote(
                row.getObject("id", UUID.class),
                row.getLong("serial"),
                row.getInt("revision"),
                row.getString("kind"),
                row.getString("unit"),
                row.getString("reference"),
                row.getString("status"),
                row.getObject("created_at", OffsetDateTime.class).toInstant(),
                finishedAt == null ? null : finishedAt.toInstant(),
                row.getString("share_token"),
                row.getString("error"),
                row.getString("result"),
                row.getString("store"));
    }
}
