package com.rollquote.stack.supervision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrphansTest {
    /** Listens until it is killed, for a minute at most. */
    static final class Listener {
        private Listener() {}

        public static void main(String[] arguments) throws Exception {
            try (ServerSocket socket =
                    new ServerSocket(Integer.parseInt(arguments[0]), 1, InetAddress.getLoopbackAddress())) {
                System.out.println(socket.getLocalPort());
                Thread.sleep(60_000);
            }
        }
    }

    @Test
    void anOrphansPortIsFreeOnceItHasBeenEnded(@TempDir Path data) throws Exception {
        int port = new Ports().next();
        try (DataFolder folder = DataFolder.claim(data)) {
            // Giving back a large heap is what keeps a killed process's sockets open.
            List<String> arguments = List.of(
                    "-Xms1g",
                    "-XX:+AlwaysPreTouch",
                    "-cp",
                    "target/test-classes",
                    Listener.class.getName(),
                    Integer.toString(port));
            Process orphan = Jvm.command(folder, data, arguments).start();
            try {
                assertThat(orphan.inputReader(StandardCharsets.UTF_8).readLine())
                        .isEqualTo(Integer.toString(port));

                assertThat(Orphans.end(folder)).isOne();

                assertThatCode(() -> new Ports().reserve(port)).doesNotThrowAnyException();
            } finally {
                orphan.destroyForcibly();
            }
        }
    }
}
