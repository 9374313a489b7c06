package com.rollquote.jobs.telemetry;

import com.rollquote.model.request.Kind;
import io.opentelemetry.api.trace.Span;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A quote as the statement that moved it on has left it. Such statements are conditional and return a row to one caller
 * only, so a milestone is reported once however many processes race for it.
 *
 * @param age by PostgreSQL's clock, which all services share
 * @param gap the share of the plan's cost that is not proven necessary; null without a plan
 */
public record Milestone(
        UUID quoteId,
        String kind,
        String status,
        boolean finished,
        Duration age,
        @Nullable Double gap,
        @Nullable String traceParent) {
    /** What a statement on the table of quotes has to return for {@link #read}. */
    public static final String COLUMNS = """
            id, kind, status, finished_at is not null as finished, trace_parent,
            (extract(epoch from clock_timestamp() - created_at) * 1000)::bigint as age_millis,
            case when has_plan then coalesce(greatest(cost - cost_bound, 0) / nullif(cost, 0), 0)::float8 end as gap""";

    private static final Logger LOG = Logger.getLogger(Milestone.class);

    public static Milestone read(ResultSet row) throws SQLException {
        return new Milestone(
                row.getObject("id", UUID.class),
                row.getString("kind"),
                row.getString("status"),
                row.getBoolean("finished"),
                Duration.ofMillis(row.getLong("age_millis")),
                row.getObject("gap", Double.class),
                row.getString("trace_parent"));
    }

    public static void reportAccepted(UUID quoteId, Kind kind) {
        QuoteMeters.accepted(kind.wireName()).increment();
        Span.fromContext(Traces.current()).setAttribute(QuoteTrail.QUOTE_ATTRIBUTE, quoteId.toString());
    }

    public void reportFirstPlan() {
        QuoteMeters.firstPlan(kind).record(age);
        reportIfFinished();
    }

    public void reportIfFinished() {
        if (!finished) {
            return;
        }
        QuoteMeters.finished(kind, status).increment();
        if (gap != null && status.equals(QuoteMeters.DONE)) {
            QuoteMeters.gap(kind).record(gap);
        }
        QuoteTrail.resume(quoteId, traceParent)
                .run(() ->
                        LOG.infof("Quote %s (%s) finished as %s after %d ms", quoteId, kind, status, age.toMillis()));
    }
}
