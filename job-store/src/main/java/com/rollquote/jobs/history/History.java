package com.rollquote.jobs.history;

import com.rollquote.jobs.database.Database;
import com.rollquote.model.request.Kind;
import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Each change to a quote's objective.
 *
 * @param points oldest first; empty before the first plan
 */
public record History(String measure, List<HistoryPoint> points) {
    static final int MOST_POINTS = 200;

    /**
     * A clause that follows one named {@code planned}, and adds its parameter as a point of the quote that the
     * other returns. A null adds none. A full history keeps its first half, where a search gains most, and every
     * second point of the rest.
     */
    public static final String ADD_POINT = """
            recorded as (
                insert into quote_history as history (quote_id, points)
                select id, array[point] from planned, cast(? as text) as point where point is not null
                on conflict (quote_id) do update set points = array(
                    select point from unnest(history.points) with ordinality as kept (point, place)
                    where cardinality(history.points) < %d or place <= %d or mod(place, 2) = 0
                    order by place) || excluded.points)""".formatted(MOST_POINTS, MOST_POINTS / 2);

    private static final String READ =
            "select kind, summary, points from quote left join quote_history on quote_id = id where id = ?";

    /** Empty if there is no such quote. */
    public static Optional<History> of(UUID quoteId, Database database) {
        return database.row(READ, History::read, quoteId);
    }

    private static History read(ResultSet row) throws SQLException {
        Array recorded = row.getArray("points");
        String[] points = recorded == null ? new String[0] : (String[]) recorded.getArray();
        // The present plan is all that is known of a quote that ended at once, or whose worker kept no history.
        Stream<HistoryPoint> present =
                Stream.ofNullable(row.getString("summary")).map(HistoryPoint::readSummary);
        return new History(
                measureOf(Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT))),
                changesAmong(Stream.concat(Stream.of(points).map(HistoryPoint::read), present)
                        .filter(point -> point.value() != null)
                        .toList()));
    }

    private static String measureOf(Kind kind) {
        return switch (kind) {
            case WALLPAPER, STRIPS -> "rolls";
            case PIECES, WRAPPING, FLOORING, COVERING -> "length";
        };
    }

    private static List<HistoryPoint> changesAmong(List<HistoryPoint> points) {
        Deque<HistoryPoint> changes = new ArrayDeque<>();
        for (HistoryPoint point : points) {
            if (changes.isEmpty()) {
                changes.add(point);
            } else if (!point.repeats(changes.getLast())) {
                changes.add(point.noSoonerThan(changes.getLast()));
            }
        }
        return List.copyOf(changes);
    }
}
