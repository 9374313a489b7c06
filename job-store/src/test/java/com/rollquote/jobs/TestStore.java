package com.rollquote.jobs;

import com.rollquote.jobs.database.Database;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.jobs.quotes.Intake;
import com.rollquote.model.reading.RequestReader;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.ds.PGSimpleDataSource;

/** An empty, migrated database on a real PostgreSQL, which can be made to refuse everyone. */
public final class TestStore {
    private static final EmbeddedPostgres POSTGRES = start();
    private static final Database ADMIN = new Database(POSTGRES.getPostgresDatabase());

    public final DataSource source = connection();
    public final Database database = new Database(source);
    public final List<JobMessage> published = new CopyOnWriteArrayList<>();
    public final Intake intake =
            new Intake(database, message -> CompletableFuture.completedFuture(published.add(message)));

    public TestStore() {
        endOutage();
        database.change("delete from quote");
    }

    private static EmbeddedPostgres start() {
        try {
            EmbeddedPostgres postgres = EmbeddedPostgres.start();
            new Database(postgres.getPostgresDatabase()).change("create role service superuser login");
            Flyway.configure().dataSource(postgres.getPostgresDatabase()).load().migrate();
            return postgres;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DataSource connection() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(POSTGRES.getJdbcUrl("service", "postgres"));
        return source;
    }

    public UUID accept(String json) {
        return intake.accept(RequestReader.read(json), json, null).id();
    }

    /** A column of a quote, as text. It can be read during an outage too. */
    public String column(UUID quoteId, String name) {
        return ADMIN.rows("select " + name + "::text from quote where id = ?", row -> row.getString(1), quoteId)
                .get(0);
    }

    public List<JobMessage> outbox() {
        return database.rows(
                "select topic, quote_id from outbox",
                row -> new JobMessage(row.getString(1), row.getObject(2, UUID.class)));
    }

    public void beginOutage() {
        ADMIN.change("alter role service nologin");
        ADMIN.rows(
                "select pg_terminate_backend(pid, 5000) from pg_stat_activity where usename = 'service'", row -> true);
    }

    public void endOutage() {
        ADMIN.change("alter role service login");
    }
}
