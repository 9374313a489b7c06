package com.rollquote.jobs.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.ops.Backlog.Queue;
import java.util.List;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private static final String ADD = """
            insert into quote (id, kind, unit, share_token, request, result, topic, status, created_at, leased_until, finished_at)
            select gen_random_uuid(), 'pieces', 'm', '', '{}', '{}', 'packing-jobs', status, now() - ? * interval '1 hour',
                now() + ?::int * interval '1 hour', case status when 'done' then now() end
            from generate_series(1, ?), cast(? as text) as status""";

    private final TestStore store = new TestStore();

    private void add(int count, String status, int hoursOld, Integer leaseHoursLeft) {
        store.database.change(ADD, hoursOld, leaseHoursLeft, count, status);
    }

    @Test
    void tellsQueuedSolvingAndWaitingJobsApart() {
        store.accept(Alcove.REQUEST);
        add(1, "queued", 1, null);
        add(2, "solving", 1, 1);
        add(3, "solving", 2, null);
        add(4, "solving", 1, -1);
        add(5, "done", 9, null);

        Backlog backlog = Backlog.read(store.database);
        assertThat(backlog.queues())
                .extracting(Queue::name, Queue::queued, Queue::solving, Queue::waitingForSlot)
                .containsExactly(
                        tuple("quote-requests", 1L, 0L, 0L),
                        tuple("cutstock-jobs", 0L, 0L, 0L),
                        tuple("packing-jobs", 1L, 2L, 7L));
        assertThat(backlog.queue("packing-jobs").oldestSeconds()).isBetween(7_200.0, 7_800.0);
        assertThat(backlog.queue("cutstock-jobs").oldestSeconds()).isZero();
        assertThat(backlog.outbox()).isEqualTo(1);
    }

    @Test
    void doesNotScanTheFinishedQuotes() {
        add(10_000, "done", 1, null);
        store.database.change("analyze quote");
        List<String> plan = store.database.rows("explain " + Backlog.QUERY, row -> row.getString(1), "{packing-jobs}");
        assertThat(String.join("\n", plan)).contains("Index").doesNotContain("Seq Scan on quote");
    }
}
