package com.rollquote.stack.launch;

import com.rollquote.stack.kafka.Broker;
import com.rollquote.stack.postgres.Postgres;
import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.Ports;
import com.rollquote.stack.supervision.Supervisor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Kafka, PostgreSQL and the services, running until this is closed or the launcher is told to end. */
public final class Stack implements AutoCloseable {
    private final StackSettings settings;
    private final Installation installation = Installation.current();
    private final Ports ports = new Ports();
    private final DataFolder folder;
    private final Consumer<String> progress;
    private final Supervisor supervisor;
    private final Postgres postgres;

    private Stack(StackSettings settings, DataFolder folder, Consumer<String> progress) {
        this.settings = settings;
        this.folder = folder;
        this.progress = progress;
        this.supervisor = new Supervisor(folder, progress);
        this.postgres = new Postgres(folder, ports);
    }

    /** Takes the data folder, and starts nothing yet. */
    public static Stack claim(StackSettings settings, Consumer<String> progress) throws IOException {
        Stack stack = new Stack(settings, DataFolder.claim(settings.data()), progress);
        Runtime.getRuntime().addShutdownHook(new Thread(stack::close, "stop"));
        return stack;
    }

    /** Whether an earlier start has stored anything in the data folder. External servers are never taken for new. */
    public boolean hasData() {
        return ExternalServers.areChosen() || postgres.exists();
    }

    /** Returns when a quote can be answered. */
    public void start() throws IOException, InterruptedException {
        // First, because an orphaned gateway may be what holds the port.
        supervisor.endOrphans();
        ports.reserve(settings.port());
        progress.accept("Starting Rollquote, with its data in " + folder.root());
        Map<String, String> servers = ExternalServers.areChosen() ? ExternalServers.clientSettings() : startServers();
        List<ServiceInstance> services = new ArrayList<>();
        services.add(instance(Service.QUOTE_GATEWAY, "", settings.port(), servers));
        services.add(instance(Service.ROOM_ANALYZER, "", ports.next(), servers));
        for (int number = 1; number <= settings.cutstockWorkers(); number++) {
            services.add(instance(Service.CUTSTOCK_WORKER, "-" + number, ports.next(), servers));
        }
        for (int number = 1; number <= settings.packingWorkers(); number++) {
            services.add(instance(Service.PACKING_WORKER, "-" + number, ports.next(), servers));
        }
        supervisor.startTier(services);
    }

    private Map<String, String> startServers() throws IOException, InterruptedException {
        Broker broker = new Broker(folder, installation.launcherJar(), ports);
        supervisor.startTier(List.of(postgres, broker));
        Map<String, String> servers = new HashMap<>(postgres.clientSettings());
        servers.putAll(broker.clientSettings());
        return servers;
    }

    private ServiceInstance instance(Service service, String suffix, int port, Map<String, String> servers) {
        return new ServiceInstance(
                service, service.module() + suffix, port, installation.jarOf(service), folder, servers);
    }

    @Override
    public void close() {
        try {
            supervisor.stop();
            folder.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
