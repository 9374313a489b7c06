package com.rollquote.jobs.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import io.smallrye.mutiny.subscription.Cancellable;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class QuoteWatchTest {
    private final TestStore store = new TestStore();
    private final UUID id = store.accept(Alcove.REQUEST);
    private final AtomicInteger heard = new AtomicInteger();

    private Cancellable follow(QuoteWatch watch) {
        watch.start();
        Cancellable following =
                watch.follow(id).subscribe().with(progress -> heard.accumulateAndGet(progress.revision(), Math::max));
        await().until(() -> heard.get() == 1);
        return following;
    }

    @Test
    void hearsOfChangesWithoutPollingEvenAfterAnOutage() {
        try (QuoteWatch watch = new QuoteWatch(store.source, Duration.ofHours(1))) {
            follow(watch);
            store.database.change("update quote set revision = 2");
            await().until(() -> heard.get() == 2);

            store.beginOutage();
            store.endOutage();
            store.database.change("update quote set revision = 3");
            await().until(() -> heard.get() == 3);
            store.database.change("update quote set revision = 4");
            await().until(() -> heard.get() == 4);
        }
    }

    @Test
    void dismissalEndsThoseWhoFollowAndThoseWhoComeLater() {
        try (QuoteWatch watch = new QuoteWatch(store.source, Duration.ofHours(1))) {
            AtomicInteger ended = new AtomicInteger();
            watch.follow(id).subscribe().with(progress -> {}, (Runnable) ended::incrementAndGet);
            assertThat(ended).hasValue(0);

            watch.dismiss();
            watch.follow(id).subscribe().with(progress -> {}, (Runnable) ended::incrementAndGet);

            assertThat(ended).hasValue(2);
        }
    }

    @Test
    void thePollFindsAChangeThatWasNeverAnnounced() {
        try (QuoteWatch watch = new QuoteWatch(store.source, Duration.ofMillis(100))) {
            follow(watch);
            store.database.change("set session_replication_role = replica; update quote set revision = 2");
            await().until(() -> heard.get() == 2);
        }
    }
}
