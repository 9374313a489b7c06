package com.rollquote.jobs.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.history.History;
import com.rollquote.model.reading.RequestReader;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final Pipeline pipeline = new Pipeline();
    private final Database database = pipeline.store.database;
    private final Leases leases = pipeline.leases(Duration.ofHours(1));

    private static CheckedPlan plan(int rolls, int seconds) {
        return new CheckedPlan(RequestReader.read(Alcove.REQUEST), Alcove.onRolls(rolls), Duration.ofSeconds(seconds));
    }

    private UUID threeRollsAfterASecond() {
        return pipeline.solving(Alcove.REQUEST, Duration.ofSeconds(1));
    }

    private Job take() {
        return leases.take(Job.MAX_TRIES).orElseThrow();
    }

    private List<String> steps(UUID id) {
        return History.of(id, database).orElseThrow().points().stream()
                .map(point -> point.solveSeconds().intValue() + " s: " + point.value() + " >= " + point.lowerBound())
                .toList();
    }

    private int storedHistories() {
        return database.rows("select 1 from quote_history", row -> true).size();
    }

    @Test
    void hasEachPlanThatWasStoredAndNoOther() {
        UUID id = threeRollsAfterASecond();
        Job job = take();
        leases.save(job, plan(4, 2));
        leases.save(job, plan(2, 3));
        leases.finish(job, plan(1, 4));
        leases.save(job, plan(1, 5));

        assertThat(steps(id)).containsExactly("1 s: 3 >= 1", "3 s: 2 >= 1", "4 s: 1 >= 1");
    }

    @Test
    void anEndWithNoGainAddsNothingAndTimeNeverRunsBack() {
        UUID id = threeRollsAfterASecond();
        Job job = take();
        leases.save(job, plan(2, 0));
        leases.finish(job, plan(2, 9));

        assertThat(steps(id)).containsExactly("1 s: 3 >= 1", "1 s: 2 >= 1");
    }

    @Test
    void isEmptyBeforeTheFirstPlanAndCostsNoRowIfThatIsTheLast() {
        UUID id = pipeline.analyzed(Alcove.REQUEST).quoteId();
        assertThat(History.of(id, database)).contains(new History("rolls", List.of()));

        pipeline.jobs.saveFirstPlan(id, plan(1, 0), true);

        assertThat(steps(id)).containsExactly("0 s: 1 >= 1");
        assertThat(storedHistories()).isZero();
    }

    @Test
    void aLongSearchKeepsItsStartAndItsEndInBoundedRoom() {
        UUID id = threeRollsAfterASecond();
        database.change("delete from quote_history");
        // One statement for each of the ten plans a second that a search of 180 s may store.
        database.change("""
                do $$ begin for step in 1..1800 loop execute $add$ %s $add$
                    using format('{"solveSeconds": %%s, "value": %%s, "lowerBound": 1}', step, 1803 - step);
                end loop; end $$""".formatted(("with planned as (select id from quote), " + History.ADD_POINT + " select")
                .replace("?", "$1")));

        assertThat(steps(id))
                .hasSizeBetween(150, 200)
                .startsWith("1 s: 1802 >= 1", "2 s: 1801 >= 1")
                .contains("100 s: 1703 >= 1")
                .endsWith("1799 s: 4 >= 1", "1800 s: 3 >= 1");
    }

    @Test
    void goesWithItsQuote() {
        UUID id = threeRollsAfterASecond();
        assertThat(storedHistories()).isOne();

        database.change("delete from quote");

        assertThat(storedHistories()).isZero();
        assertThat(History.of(id, database)).isEmpty();
    }
}
