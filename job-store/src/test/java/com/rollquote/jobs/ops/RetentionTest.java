package com.rollquote.jobs.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.jobs.TestStore;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetentionTest {
    private final TestStore store = new TestStore();
    private final Retention month = new Retention(store.database, "30");

    /** Every quote was accepted a year ago, so only its finish can tell them apart. */
    private void add(int count, String status, Double finishedDaysAgo) {
        store.database.change("""
                insert into quote (id, kind, unit, share_token, request, topic, created_at, status, finished_at, result, error)
                select gen_random_uuid(), 'wallpaper', 'm', '', '{}', 'cutstock-jobs', now() - interval '1 year', status,
                    now() - ?::float8 * interval '24 hours', '{}', case status when 'failed' then '{}' end
                from generate_series(1, ?), cast(? as text) as status""", finishedDaysAgo, count, status);
    }

    private List<String> statuses() {
        return store.database.rows("select status from quote", row -> row.getString(1));
    }

    @Test
    void deletesOnlyWhatFinishedBeforeItsTime() {
        add(1, "queued", null);
        add(1, "solving", null);
        add(1, "done", 29.99);
        add(2, "done", 30.01);
        add(2, "failed", 30.01);
        month.run();
        assertThat(statuses()).containsExactlyInAnyOrder("queued", "solving", "done");
    }

    @Test
    void worksInBatchesUntilNoneIsLeft() {
        add(3 * Retention.BATCH + 1, "done", 31.0);
        assertThat(month.deleteBatch()).isEqualTo(Retention.BATCH);
        month.run();
        assertThat(statuses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "30d", "never", " ", "36501", "99999999999"})
    void refusesNonsenseByName(String setting) {
        assertThatThrownBy(() -> new Retention(store.database, setting))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("ROLLQUOTE_RETENTION_DAYS", '"' + setting + '"', "1 to 36500");
    }
}
