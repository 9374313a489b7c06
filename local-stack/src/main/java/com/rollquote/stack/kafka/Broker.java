package com.rollquote.stack.kafka;

import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.Jvm;
import com.rollquote.stack.supervision.Ports;
import com.rollquote.stack.supervision.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The broker as the launcher sees it; {@link BrokerMain} is what runs. */
public final class Broker implements Program {
    /** Partitions of each job topic, and so the most workers of one kind that can take jobs. */
    public static final int JOB_PARTITIONS = 12;

    private final DataFolder folder;
    private final Path launcherJar;
    private final Path readyFile;
    private final int port;
    private final int controllerPort;

    public Broker(DataFolder folder, Path launcherJar, Ports ports) {
        this.folder = folder;
        this.launcherJar = launcherJar;
        this.readyFile = folder.root().resolve("kafka").resolve("ready");
        this.port = ports.next();
        this.controllerPort = ports.next();
    }

    /** What a service needs in its environment to reach this broker. */
    public Map<String, String> clientSettings() {
        return Map.of("KAFKA_BOOTSTRAP_SERVERS", Ports.LOOPBACK + ":" + port);
    }

    @Override
    public String name() {
        return "kafka";
    }

    @Override
    public int port() {
        return port;
    }

    @Override
    public ProcessBuilder prepare(Path temporary) throws IOException {
        Files.createDirectories(folder.root().resolve("kafka"));
        Files.deleteIfExists(readyFile);
        return Jvm.command(
                folder,
                temporary,
                List.of(
                        Jvm.QUICK_COMPILER_ONLY,
                        "-Xmx320m",
                        "-cp",
                        launcherJar.toString(),
                        BrokerMain.class.getName(),
                        // Relative to the data folder, because Kafka would split a path at a comma.
                        "kafka/data",
                        Integer.toString(port),
                        Integer.toString(controllerPort),
                        readyFile.toString()));
    }

    @Override
    public boolean isReady(long pid) {
        return Files.exists(readyFile);
    }
}
