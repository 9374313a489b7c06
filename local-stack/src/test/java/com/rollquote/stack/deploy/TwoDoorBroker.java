package com.rollquote.stack.deploy;

import com.rollquote.stack.kafka.Broker;
import com.rollquote.stack.supervision.Ports;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A broker with the compose file's topics. One port is plain; the other demands TLS and SCRAM, like a managed one. */
final class TwoDoorBroker implements AutoCloseable {
    static final String USER = "rollquote";
    static final String PASSWORD = "a pass,word=$1";

    final String plainAddress;
    final String secureAddress;
    private final KafkaRaftServer server;

    TwoDoorBroker(Path data, Ports ports, Certificate certificate) throws Exception {
        plainAddress = Ports.LOOPBACK + ":" + ports.next();
        secureAddress = Ports.LOOPBACK + ":" + ports.next();
        String controller = Ports.LOOPBACK + ":" + ports.next();
        Properties settings = new Properties();
        try (InputStream fixed = Broker.class.getResourceAsStream("broker.properties")) {
            settings.load(fixed);
        }
        settings.putAll(Map.of(
                "log.dirs",
                data.toString(),
                "listeners",
                "PLAINTEXT://" + plainAddress + ",SECURE://" + secureAddress + ",CONTROLLER://" + controller,
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,SECURE:SASL_SSL,CONTROLLER:PLAINTEXT",
                "controller.quorum.voters",
                "1@" + controller,
                "sasl.enabled.mechanisms",
                "SCRAM-SHA-512",
                "listener.name.secure.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;",
                "ssl.keystore.type",
                "PEM",
                "ssl.keystore.key",
                certificate.key(),
                "ssl.keystore.certificate.chain",
                certificate.pem()));
        new Formatter()
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setMetadataLogDirectory(data.toString())
                .addDirectory(data.toString())
                .run();
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", plainAddress))) {
            ScramCredentialInfo scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(USER, scram, PASSWORD)))
                    .all()
                    .get();
            List<NewTopic> topics = new ArrayList<>();
            Checkout.topics("docker-compose.yml")
                    .forEach((name, partitions) -> topics.add(new NewTopic(name, partitions, (short) 1)));
            admin.createTopics(topics).all().get();
        }
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
