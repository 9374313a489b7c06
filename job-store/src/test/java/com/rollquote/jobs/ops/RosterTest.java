package com.rollquote.jobs.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.ops.Roster.Entry;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RosterTest {
    private final TestStore store = new TestStore();
    private final Roster roster = new Roster(store.database);

    @BeforeEach
    void clear() {
        store.database.change("delete from worker");
    }

    private void sign(String id, int busySlots) {
        roster.sign("packing-worker", id, 2, busySlots, Instant.EPOCH);
    }

    private void letPass(int seconds) {
        store.database.change("update worker set seen_at = seen_at - ? * interval '1 second'", seconds);
    }

    @Test
    void aWorkerIsListedOnceWithItsLatestReportUntilItLeaves() {
        sign("first", 0);
        letPass(3_600);
        sign("first", 1);
        assertThat(roster.alive())
                .extracting(Entry::id, Entry::slots, Entry::busySlots, Entry::startedAt)
                .containsExactly(tuple("first", 2, 1, Instant.EPOCH));
        roster.strike("packing-worker", "first");
        assertThat(roster.alive()).isEmpty();
    }

    @Test
    void aSilentWorkerIsHiddenAndLaterClearedAway() {
        sign("dead", 2);
        letPass(10);
        assertThat(roster.alive()).isEmpty();
        letPass(60);
        sign("alive", 0);
        assertThat(store.database.rows("select id from worker", row -> row.getString(1)))
                .containsExactly("alive");
    }
}
