package com.rollquote.stack.kafka;

import com.rollquote.stack.supervision.Folders;
import com.rollquote.stack.supervision.Ports;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** The broker's process. Arguments: its folder, its port, the controller's port, and a file to create when ready. */
final class BrokerMain {
    private static final List<NewTopic> TOPICS = List.of(
            new NewTopic("quote-requests", Broker.JOB_PARTITIONS, (short) 1),
            new NewTopic("cutstock-jobs", Broker.JOB_PARTITIONS, (short) 1),
            new NewTopic("packing-jobs", Broker.JOB_PARTITIONS, (short) 1),
            new NewTopic("dead-letters", 1, (short) 1));

    private BrokerMain() {}

    public static void main(String[] args) throws Exception {
        // Kafka's threads would keep a broker that failed to start alive, and the launcher waiting.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            thread.getThreadGroup().uncaughtException(thread, failure);
            Runtime.getRuntime().halt(1);
        });
        Path data = Path.of(args[0]);
        String address = Ports.LOOPBACK + ":" + args[1];
        KafkaConfig config = config(data, address, Ports.LOOPBACK + ":" + args[2]);
        if (!Files.exists(data)) {
            format(data, config.nodeId());
        }
        KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.startup();
        createMissingTopics(address);
        Files.createFile(Path.of(args[3]));
        server.awaitShutdown();
    }

    private static KafkaConfig config(Path data, String address, String controllerAddress) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = BrokerMain.class.getResourceAsStream("broker.properties")) {
            settings.load(fixed);
        }
        settings.setProperty("log.dirs", data.toString());
        settings.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controllerAddress);
        settings.setProperty("controller.quorum.voters", settings.getProperty("node.id") + "@" + controllerAddress);
        return KafkaConfig.fromProps(settings, false);
    }

    // Beside the folder and then renamed, so that a kill cannot leave it half formatted.
    private static void format(Path data, int nodeId) throws Exception {
        Path draft = Folders.recreate(Path.of(data + ".part").toAbsolutePath());
        new Formatter()
                .setNodeId(nodeId)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .setReleaseVersion(MetadataVersion.latestProduction())
                .setMetadataLogDirectory(draft.toString())
                .addDirectory(draft.toString())
                .run();
        Files.move(draft, data);
    }

    private static void createMissingTopics(String address) throws InterruptedException, ExecutionException {
        try (Admin admin = Admin.create(Map.of(AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, address))) {
            for (KafkaFuture<Void> creation :
                    admin.createTopics(TOPICS).values().values()) {
                try {
                    creation.get();
                } catch (ExecutionException e) {
                    if (!(e.getCause() instanceof TopicExistsException)) {
                        throw e;
                    }
                }
            }
        }
    }
}
