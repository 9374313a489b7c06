package com.rollquote.stack.launch;

import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.Jvm;
import com.rollquote.stack.supervision.Ports;
import com.rollquote.stack.supervision.Program;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One process of a service.
 *
 * @param servers the environment that leads it to Kafka and PostgreSQL
 */
record ServiceInstance(Service service, String name, int port, Path jar, DataFolder folder, Map<String, String> servers)
        implements Program {
    private static final int PROBE_TIMEOUT_MILLIS = 5_000;

    @Override
    public ProcessBuilder prepare(Path temporary) {
        List<String> arguments = new ArrayList<>(service.jvmOptions());
        arguments.addAll(List.of("-jar", jar.toString()));
        ProcessBuilder builder = Jvm.command(folder, temporary, arguments);
        builder.command().addAll(0, service.commandPrefix());
        builder.environment().putAll(servers);
        builder.environment().put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        builder.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
        return builder;
    }

    @Override
    public boolean isReady(long pid) throws IOException {
        URI health = URI.create("http://" + Ports.LOOPBACK + ":" + port + "/q/health/ready");
        HttpURLConnection probe = (HttpURLConnection) health.toURL().openConnection(Proxy.NO_PROXY);
        probe.setConnectTimeout(PROBE_TIMEOUT_MILLIS);
        probe.setReadTimeout(PROBE_TIMEOUT_MILLIS);
        try {
            return probe.getResponseCode() == HttpURLConnection.HTTP_OK;
        } finally {
            probe.disconnect();
        }
    }
}
