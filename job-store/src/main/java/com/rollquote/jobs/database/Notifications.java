package com.rollquote.jobs.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Listens to one channel on one connection, and connects again when that is lost. */
public final class Notifications implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 250;
    private static final int QUIET_SPELLS_BETWEEN_PINGS = 20;
    private static final int PING_TIMEOUT_SECONDS = 2;

    private final DataSource source;
    private final String channel;
    private final Consumer<String> onPayload;
    private final Runnable onConnect;
    private final Chore listening;
    private volatile boolean closed;

    /** {@code onConnect} must catch up on whatever was announced while nobody listened. */
    public Notifications(DataSource source, String channel, Consumer<String> onPayload, Runnable onConnect) {
        this.source = source;
        this.channel = channel;
        this.onPayload = onPayload;
        this.onConnect = onConnect;
        this.listening = new Chore("listen-" + channel, Duration.ofMillis(500), this::listen);
    }

    public void start() {
        listening.start();
    }

    private void listen() {
        try (Connection connection = source.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + channel);
            try {
                onConnect.run();
                relay(connection);
            } finally {
                // The connection goes back to a pool. If it is broken, this also tells the pool so.
                statement.execute("unlisten " + channel);
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    private void relay(Connection connection) throws SQLException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        int quietSpells = 0;
        while (!closed) {
            PGNotification[] heard = postgres.getNotifications(PATIENCE_MILLIS);
            for (PGNotification notification : heard) {
                onPayload.accept(notification.getParameter());
            }
            quietSpells = heard.length == 0 ? quietSpells + 1 : 0;
            if (quietSpells == QUIET_SPELLS_BETWEEN_PINGS) {
                // A connection that the network dropped looks just like a quiet one.
                if (!connection.isValid(PING_TIMEOUT_SECONDS)) {
                    return;
                }
                quietSpells = 0;
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        listening.close();
    }
}
