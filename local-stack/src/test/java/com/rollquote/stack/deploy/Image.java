package com.rollquote.stack.deploy;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.Jvm;
import com.rollquote.stack.supervision.Ports;
import com.rollquote.stack.supervision.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Dockerfile's command and environment for one service, run on this machine.
 *
 * @param memory the container's limit, as compose writes it
 */
record Image(String name, int port, String memory, Map<String, String> environment, DataFolder folder)
        implements Program {
    @Override
    public ProcessBuilder prepare(Path temporary) throws IOException {
        Path app = Path.of(System.getProperty("rollquote.installation"), "services", name);
        List<String> command = new ArrayList<>();
        Json.read(instruction("ENTRYPOINT"))
                .forEach(word -> command.add(word.asText().replace("/app/", app + "/")));
        // In place of a container: its own /tmp, and the limit and collector that the JVM would find in it.
        // The quick compiler only halves the test's time.
        command.addAll(
                1,
                List.of(
                        "-D" + folder.ownerMark(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-XX:MaxRAM=" + memory,
                        "-XX:+UseSerialGC",
                        Jvm.QUICK_COMPILER_ONLY));

        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> variables = builder.environment();
        variables.keySet().retainAll(Set.of("PATH", "LANG", "LC_ALL"));
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(instruction("ENV"))
                .results()
                .forEach(pair -> variables.put(pair.group(1), pair.group(2)));
        variables.putAll(environment);
        variables.put("QUARKUS_HTTP_HOST", Ports.LOOPBACK);
        variables.put("QUARKUS_HTTP_PORT", Integer.toString(port));
        return builder;
    }

    /** By the path that the image's health check asks for. */
    @Override
    public boolean isReady(long pid) throws IOException {
        try {
            return new Api(port)
                            .get(instruction("HEALTHCHECK").replaceFirst(".*:8080(.*?)\".*", "$1"))
                            .status()
                    == 200;
        } catch (UncheckedIOException notListeningYet) {
            return false;
        }
    }

    private static String instruction(String keyword) throws IOException {
        return Checkout.text("Dockerfile")
                .replace("\\\n", "")
                .lines()
                .filter(line -> line.startsWith(keyword + " "))
                .map(line -> line.substring(keyword.length()))
                .collect(Collectors.joining());
    }
}
