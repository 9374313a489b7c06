package com.rollquote.stack.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Launcher;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartIT {
    @ParameterizedTest
    @CsvSource({
        "QUARKUS_HTTP_HOST, 0.0.0.0, ROLLQUOTE_API_KEYS is not set",
        "ROLLQUOTE_API_KEYS, north:hush-hush:staff, Entry 1 of ROLLQUOTE_API_KEYS has a role other than"
    })
    void theGatewayRefusesToStartAndSaysWhy(String setting, String value, String reason)
            throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Launcher.INSTALLATION
                        .resolve("services/quote-gateway/quarkus-run.jar")
                        .toString());
        command.environment().keySet().removeIf(name -> name.startsWith("ROLLQUOTE_"));
        command.environment().put(setting, value);

        try (Launcher gateway = new Launcher(command)) {
            assertThat(gateway.exitStatus()).isEqualTo(78);
            assertThat(gateway.out() + gateway.err())
                    .contains(reason)
                    .doesNotContain(Key.MARK)
                    .hasLineCount(1);
        }
    }
}
