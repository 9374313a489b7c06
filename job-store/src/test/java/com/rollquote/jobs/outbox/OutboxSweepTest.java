package com.rollquote.jobs.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OutboxSweepTest {
    private final TestStore store = new TestStore();
    private final List<JobMessage> offered = new ArrayList<>();

    private void sweep(boolean brokerTakesIt) {
        new OutboxSweep(store.database, message -> {
                    offered.add(message);
                    return CompletableFuture.completedFuture(brokerTakesIt);
                })
                .run();
    }

    private void letPass(int seconds) {
        store.database.change("update outbox set due_at = due_at - ? * interval '1 second'", seconds);
    }

    @Test
    void leavesAMessageThatIsNotDue() {
        store.accept(Alcove.REQUEST);
        letPass(-60);
        sweep(true);

        assertThat(offered).isEmpty();
    }

    @Test
    void resendsSoonWhatTheBrokerRefusedAndRarelyWhatItTook() {
        JobMessage message = JobMessage.forAnalyzer(store.accept(Alcove.REQUEST));
        letPass(3);
        sweep(false);
        letPass(3);
        sweep(true);
        assertThat(offered).containsExactly(message, message);

        letPass(3);
        sweep(true);
        assertThat(offered).hasSize(2);

        letPass(15);
        sweep(true);
        assertThat(offered).hasSize(3);
    }
}
