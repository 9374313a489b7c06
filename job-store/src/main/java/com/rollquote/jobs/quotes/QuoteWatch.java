package com.rollquote.jobs.quotes;

import com.rollquote.jobs.database.Chore;
import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.database.Notifications;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Follows any number of quotes with one listening connection, and one query for all of them as the fallback. */
public final class QuoteWatch implements AutoCloseable {
    private static final String LOOK = "select id, revision, status from quote where id = any (?)";

    private final Map<UUID, List<MultiEmitter<? super Progress>>> watchers = new ConcurrentHashMap<>();
    private final Set<UUID> newcomers = ConcurrentHashMap.newKeySet();
    private final Database database;
    private final Chore firstLook;
    private final Chore poll;
    private final Notifications notifications;
    private volatile boolean dismissed;

    public QuoteWatch(DataSource source, Duration pollInterval) {
        database = new Database(source);
        firstLook = new Chore("quote-first-look", pollInterval, this::lookAtNewcomers);
        poll = new Chore("quote-poll", pollInterval, () -> lookAt(List.copyOf(watchers.keySet())));
        notifications =
                new Notifications(source, Progress.CHANNEL, payload -> tell(Progress.read(payload)), poll::wake);
    }

    public void start() {
        firstLook.start();
        poll.start();
        notifications.start();
    }

    /**
     * The quote's present progress and all that follows, until {@link #dismiss}. A revision may come twice or late, and
     * a slow subscriber skips to the latest. Subscribers share the calling threads, so they must not block.
     */
    public Multi<Progress> follow(UUID quoteId) {
        return Multi.createFrom()
                .<Progress>emitter(watcher -> {
                    watchers.merge(quoteId, List.of(watcher), QuoteWatch::joined);
                    watcher.onTermination(() -> watchers.computeIfPresent(quoteId, (id, all) -> without(all, watcher)));
                    // The quote may have changed just before anyone watched.
                    newcomers.add(quoteId);
                    firstLook.wake();
                    if (dismissed) {
                        watcher.complete();
                    }
                })
                .onOverflow()
                .dropPreviousItems();
    }

    /** Ends all following, now and from now on. */
    public void dismiss() {
        dismissed = true;
        watchers.values().forEach(all -> all.forEach(MultiEmitter::complete));
    }

    private void lookAtNewcomers() {
        List<UUID> ids = List.copyOf(newcomers);
        ids.forEach(newcomers::remove);
        lookAt(ids);
    }

    private void lookAt(List<UUID> ids) {
        if (!ids.isEmpty()) {
            Object idArray = ids.toArray(UUID[]::new);
            database.rows(LOOK, QuoteWatch::progress, idArray).forEach(this::tell);
        }
    }

    private void tell(Progress progress) {
        watchers.getOrDefault(progress.quoteId(), List.of()).forEach(watcher -> watcher.emit(progress));
    }

    private static Progress progress(ResultSet row) throws SQLException {
        return new Progress(row.getObject(1, UUID.class), row.getInt(2), Status.of(row.getString(3)));
    }

    private static <T> List<T> joined(List<T> some, List<T> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static <T> @Nullable List<T> without(List<T> all, T leaver) {
        List<T> rest = all.stream().filter(one -> !one.equals(leaver)).toList();
        return rest.isEmpty() ? null : rest;
    }

    @Override
    public void close() {
        notifications.close();
        poll.close();
        firstLook.close();
    }
}
