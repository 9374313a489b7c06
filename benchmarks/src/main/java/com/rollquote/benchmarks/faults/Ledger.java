package com.rollquote.benchmarks.faults;

import com.rollquote.benchmarks.faults.StoredQuote.Write;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The run's own view of its scratch database, where a trigger records each write to a quote as part of that write. */
final class Ledger implements AutoCloseable {

    private static final String LEASE = """
            select q.fence, coalesce(substring(taken.writer from ':(\\d+)$')::int, 0), q.leased_until is not null,
                coalesce(q.leased_until > now(), false) and q.solver_millis > taken.solver_millis,
                taken.solver_millis, taken.planned, q.solver_millis, q.tries - (q.leased_until is not null)::int,
                q.finished_at is not null
            from quote q, lateral (
                select * from quote_write w where w.quote_id = q.id and w.fence = q.fence order by w.serial limit 1) taken
            where q.reference = ?""";

    private static final String WRITES =
            "select quote_id, writer, fence, status, digest, new_plan, result from quote_write order by serial";

    private static final String QUOTES = "select id, reference, request from quote where reference like ?";

    @FunctionalInterface
    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final String url;
    private final String password;
    private @Nullable Connection connection;

    Ledger(int port, Path data) throws IOException {
        url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres?socketTimeout=20";
        password = Files.readString(data.resolve("postgres/password"));
    }

    void beginAudit() throws IOException {
        try (InputStream script = Objects.requireNonNull(Ledger.class.getResourceAsStream("audit.sql"));
                Statement statement = connection().createStatement()) {
            statement.execute(new String(script.readAllBytes(), StandardCharsets.UTF_8));
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    /** Empty until the order is stored. */
    Optional<Lease> lease(Order order) throws IOException {
        return rows(LEASE, Ledger::leaseIn, order.key).stream().findFirst();
    }

    List<StoredQuote> quotes() throws IOException {
        Map<UUID, List<Write>> writes =
                rows(WRITES, row -> Map.entry(row.getObject(1, UUID.class), writeIn(row))).stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        return rows(
                QUOTES,
                row -> {
                    UUID id = row.getObject(1, UUID.class);
                    return new StoredQuote(id, row.getString(2), row.getString(3), writes.getOrDefault(id, List.of()));
                },
                Order.KEY_PREFIX + "%");
    }

    private static Lease leaseIn(ResultSet row) throws SQLException {
        return new Lease(
                row.getLong(1),
                row.getInt(2),
                row.getBoolean(3),
                row.getBoolean(4),
                row.getLong(5),
                row.getBoolean(6),
                row.getLong(7),
                row.getInt(8),
                row.getBoolean(9));
    }

    private static Write writeIn(ResultSet row) throws SQLException {
        return new Write(
                row.getString(2),
                row.getLong(3),
                row.getString(4),
                row.getString(5),
                row.getString(6),
                row.getString(7));
    }

    private <T> List<T> rows(String sql, RowReader<T> reader, String... values) throws IOException {
        try (PreparedStatement query = connection().prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                query.setString(i + 1, values[i]);
            }
            try (ResultSet row = query.executeQuery()) {
                List<T> rows = new ArrayList<>();
                while (row.next()) {
                    rows.add(reader.read(row));
                }
                return rows;
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    /** One is kept, since logging in for each look would take more of the machine than the traffic does. */
    private Connection connection() throws SQLException {
        if (connection == null || !connection.isValid(0)) {
            connection = DriverManager.getConnection(url, "rollquote", password);
        }
        return connection;
    }

    @Override
    public void close() throws IOException {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }
}
