package com.rollquote.stack.access;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.supervision.Jvm;
import com.rollquote.stack.supervision.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;

/** Another gateway on a stack's servers, with settings of its own. */
final class SecondGateway implements AutoCloseable {
    private final int port = new Ports().next();
    private final Launcher process;

    SecondGateway(TestStack stack, Map<String, String> settings) throws IOException, SQLException {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                Jvm.QUICK_COMPILER_ONLY,
                "-Xmx256m",
                "-jar",
                Launcher.INSTALLATION
                        .resolve("services/quote-gateway/quarkus-run.jar")
                        .toString());
        try (Connection database = stack.database()) {
            command.environment()
                    .putAll(Map.of(
                            "QUARKUS_HTTP_PORT", Integer.toString(port),
                            "QUARKUS_DATASOURCE_JDBC_URL",
                                    database.getMetaData().getURL(),
                            "QUARKUS_DATASOURCE_USERNAME",
                                    database.getMetaData().getUserName(),
                            "QUARKUS_DATASOURCE_PASSWORD",
                                    Files.readString(stack.data().resolve("postgres/password")),
                            "KAFKA_BOOTSTRAP_SERVERS",
                                    Ports.LOOPBACK + ":"
                                            + stack.process("kafka").port()));
        }
        command.environment().putAll(settings);
        process = new Launcher(command);
    }

    /** Waits until it is ready. */
    Api api() {
        Api api = new Api(port);
        api.awaitReady();
        return api;
    }

    @Override
    public void close() {
        process.close();
    }
}
