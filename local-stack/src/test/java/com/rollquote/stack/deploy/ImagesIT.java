package com.rollquote.stack.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Topics;
import com.rollquote.stack.postgres.Postgres;
import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.Folders;
import com.rollquote.stack.supervision.Ports;
import com.rollquote.stack.supervision.Supervisor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the images' command without a container, in the environments that compose and the manifests give it. */
class ImagesIT {
    private static final Ports PORTS = new Ports();

    private static DataFolder folder;
    private static Supervisor servers;
    private static Postgres postgres;
    private static Certificate certificate;
    private static TwoDoorBroker broker;

    private Supervisor services;

    @BeforeAll
    static void startServers(@TempDir Path temporary) throws Exception {
        folder = DataFolder.claim(Files.createTempDirectory(Launcher.workFolder(), "images"));
        servers = new Supervisor(folder, progress -> {});
        postgres = new Postgres(folder, PORTS);
        servers.startTier(List.of(postgres));
        certificate = Certificate.create(temporary);
        broker = new TwoDoorBroker(temporary.resolve("kafka"), PORTS, certificate);
        sql("create role composed login password 'rollquote'", "create database rollquote owner composed");
    }

    @BeforeEach
    void superviseServices() {
        services = new Supervisor(folder, progress -> {});
    }

    @AfterEach
    void stopServices() throws InterruptedException {
        services.stop();
    }

    @AfterAll
    static void stopServers() throws Exception {
        servers.stop();
        broker.close();
        Folders.recreate(folder.root().resolve("postgres"));
        folder.close();
    }

    @Test
    void theComposeFilesServicesGiveQuotesAndPassTheProbes() throws Exception {
        List<Image> images = new ArrayList<>();
        for (String name : Checkout.SERVICES) {
            JsonNode service = Checkout.composeServices().get(name);
            Map<String, String> environment = new HashMap<>();
            service.get("environment")
                    .properties()
                    .forEach(variable -> environment.put(
                            variable.getKey(),
                            variable.getValue()
                                    .asText()
                                    .replaceAll("\\$\\{\\w+:-(.*?)}", "$1")
                                    .replace("kafka:9092", broker.plainAddress)
                                    .replace("postgres:5432", Ports.LOOPBACK + ":" + postgres.port())));
            // The embedded server's user of the same name has a password of its own.
            environment.replace("QUARKUS_DATASOURCE_USERNAME", "rollquote", "composed");
            images.add(new Image(
                    service.at("/build/args/SERVICE").asText(),
                    PORTS.next(),
                    service.get("mem_limit").asText(),
                    environment,
                    folder));
        }
        services.startTier(images);

        Api gateway = new Api(images.get(0).port());
        assertThat(gateway.quote(Json.livingRoom()).at("/result/verdict")).isEqualTo("optimal");
        ObjectNode carpet = (ObjectNode) Json.read(Checkout.text("examples/carpet-pieces.json"));
        assertThat(gateway.quote(carpet.put("timeLimitSeconds", 0.5)).json().at("/result/placements"))
                .isNotEmpty();
        for (Image image : images) {
            assertThat(Checkout.container("deploy/base/every-service.yaml").findValuesAsText("path"))
                    .hasSize(3)
                    .allSatisfy(
                            probe -> assertThat(new Api(image.port()).get(probe).status())
                                    .isEqualTo(200));
            assertThat(Files.readAllLines(folder.log(image.name())))
                    .anyMatch(line -> line.startsWith("{\"timestamp\""));
        }
    }

    /** A dead letter has passed through both of a service's clients: its consumer, and the outbox's producer. */
    @Test
    void aServiceReadsAndWritesManagedServersOverTls() throws Exception {
        Path authority = turnOnPostgresTls();
        Map<String, String> secrets = Map.of(
                "rollquote-database/username",
                "composed",
                "rollquote-database/password",
                "rollquote",
                "rollquote-kafka/username",
                TwoDoorBroker.USER,
                "rollquote-kafka/password",
                TwoDoorBroker.PASSWORD,
                "rollquote-kafka/ca.crt",
                certificate.pem());
        Map<String, String> environment = new HashMap<>(Map.of(
                "KAFKA_BOOTSTRAP_SERVERS",
                broker.secureAddress,
                "DATABASE_ADDRESS",
                Ports.LOOPBACK + ":" + postgres.port() + "/rollquote"));
        for (String patch :
                List.of("base/every-service", "components/kafka-tls-sasl/clients", "components/postgres-tls/clients")) {
            for (JsonNode variable :
                    Checkout.container("deploy/" + patch + ".yaml").get("env")) {
                environment.put(
                        variable.get("name").asText(),
                        resolve(variable, environment, secrets)
                                .replace("/etc/postgres-ca/ca.crt", authority.toString()));
            }
        }
        services.startTier(List.of(new Image("room-analyzer", PORTS.next(), "640m", environment, folder)));

        Topics topics = new Topics(broker.plainAddress);
        topics.deliver(List.of(new ProducerRecord<>("quote-requests", "unreadable")));
        await().atMost(Launcher.PATIENCE)
                .untilAsserted(() -> assertThat(topics.read("dead-letters"))
                        .anyMatch(letter -> letter.value().equals("unreadable")));
        assertThat(environment.get("QUARKUS_DATASOURCE_JDBC_URL")).contains("sslmode=verify-full");
    }

    /** As Kubernetes does: a key of a secret, or text in which $(NAME) is an earlier variable. */
    private static String resolve(JsonNode variable, Map<String, String> earlier, Map<String, String> secrets) {
        JsonNode secret = variable.at("/valueFrom/secretKeyRef");
        return secret.isObject()
                ? secrets.get(
                        secret.get("name").asText() + "/" + secret.get("key").asText())
                : Pattern.compile("\\$\\((\\w+)\\)")
                        .matcher(variable.get("value").asText())
                        .replaceAll(name -> Matcher.quoteReplacement(earlier.get(name.group(1))));
    }

    private static Path turnOnPostgresTls() throws IOException, SQLException {
        Path data = folder.root().resolve("postgres/data");
        Path key = Files.writeString(data.resolve("server.key"), certificate.key());
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
        Files.setOwner(key, Files.getOwner(data));
        Path authority = Files.writeString(data.resolve("server.crt"), certificate.pem());
        sql("alter system set ssl = on", "select pg_reload_conf()");
        return authority;
    }

    private static void sql(String... commands) throws IOException, SQLException {
        Map<String, String> settings = postgres.clientSettings();
        try (Connection connection = DriverManager.getConnection(
                        settings.get("QUARKUS_DATASOURCE_JDBC_URL"),
                        settings.get("QUARKUS_DATASOURCE_USERNAME"),
                        settings.get("QUARKUS_DATASOURCE_PASSWORD"));
                Statement statement = connection.createStatement()) {
            for (String command : commands) {
                statement.execute(command);
            }
        }
    }
}
