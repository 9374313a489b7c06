package com.rollquote.jobs.ops;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.outbox.JobMessage;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/**
 * The unfinished work at one moment.
 *
 * @param queues one for each topic, also if it is empty
 * @param outbox the messages whose step is not stored yet
 */
public record Backlog(List<Queue> queues, long outbox) {
    /**
     * The jobs of one topic.
     *
     * @param queued have no plan yet
     * @param solving are in a slot
     * @param waitingForSlot have a plan, and no slot or a lapsed lease
     * @param oldestSeconds since the oldest of all these was accepted; 0 if there is none
     */
    public record Queue(String name, long queued, long solving, long waitingForSlot, double oldestSeconds) {}

    /** Reads only unfinished quotes, through the index on their status. */
    static final String QUERY = """
            with unfinished as (
                select topic,
                    count(*) filter (where status = 'queued') as queued,
                    count(*) filter (where status = 'solving' and leased_until >= now()) as solving,
                    count(*) as jobs,
                    min(created_at) as oldest
                from quote where status in ('queued', 'solving') group by topic)
            select topic, coalesce(queued, 0), coalesce(solving, 0), coalesce(jobs - queued - solving, 0),
                greatest(round(extract(epoch from now() - oldest), 3), 0), (select count(*) from outbox)
            from unnest(?::text[]) with ordinality as topics (topic, place) left join unfinished using (topic)
            order by place""";

    private record Row(Queue queue, long outbox) {}

    public static Backlog read(Database database) {
        Object topics = JobMessage.topics().toArray(String[]::new);
        List<Row> rows = database.rows(QUERY, Backlog::row, topics);
        return new Backlog(rows.stream().map(Row::queue).toList(), rows.get(0).outbox());
    }

    private static Row row(ResultSet row) throws SQLException {
        return new Row(
                new Queue(row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getDouble(5)),
                row.getLong(6));
    }

    public Queue queue(String name) {
        return queues.stream()
                .filter(queue -> queue.name().equals(name))
                .findAny()
                .orElseThrow();
    }
}
