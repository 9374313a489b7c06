package com.rollquote.stack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Installed;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.SharedInstallation;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The installed {@code bin/rollquote}. {@link LifecycleIT} starts and stops stacks with it. */
@ExtendWith({SharedInstallation.class, SharedStack.class})
class InstallIT {
    private final Installed installed;

    InstallIT(Installed installed) {
        this.installed = installed;
    }

    @Test
    void quotesAFileOfTheCurrentFolder(TestStack stack) throws Exception {
        ProcessBuilder command = installed.command("quote", "my room.json", "--port", stack.port());
        Files.copy(
                installed.home().resolve("examples/living-room.json"),
                command.directory().toPath().resolve("my room.json"));

        try (Launcher quote = new Launcher(command)) {
            assertThat(quote.exitStatus()).as(quote.err()).isZero();
            assertThat(quote.out()).contains("8 rolls of fern, 199.20 EUR");
        }
    }

    @Test
    void keepsItsDataInTheCurrentFolder(TestStack stack) throws Exception {
        // The port is taken, so the start ends once it has claimed its folder.
        ProcessBuilder command = installed.command("up", "--port", stack.port());

        assertThat(failure(command)).contains("already in use");
        assertThat(command.directory().toPath().resolve(".rollquote/lock")).exists();
        installed.assertUntouched();
    }

    @Test
    void aMissingOrOldJavaGetsOneLine(@TempDir Path javaHome) throws Exception {
        ProcessBuilder command = installed.command("--version");
        command.environment().put("JAVA_HOME", javaHome.toString());
        assertThat(failure(command)).contains("bin/java was not found. Install a Java runtime, 17 or later");

        Path java = Files.createDirectory(javaHome.resolve("bin")).resolve("java");
        for (String version : List.of("1.8.0_402", "11.0.22")) {
            Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n")
                    .toFile()
                    .setExecutable(true);
            assertThat(failure(command)).contains("is not Java 17 or later");
        }
    }

    @Test
    void hasTheManualAndEveryLibraryThatTheLauncherNames() throws IOException {
        assertThat(installed.home().resolve("README.md")).isNotEmptyFile();
        assertThat(installed.home().resolve("docs/running.md")).isNotEmptyFile();
        Path lib = installed.home().resolve("lib");
        try (JarFile launcher = new JarFile(lib.resolve("local-stack.jar").toFile())) {
            assertThat(launcher.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" ", -1))
                    .allSatisfy(jar -> assertThat(lib.resolve(jar)).isNotEmptyFile());
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "rollquote.archive", matches = ".+", disabledReason = "Needs the profile dist")
    void theArchiveHoldsEachLibraryOnceAndOneProgram() throws IOException {
        List<Path> files;
        try (Stream<Path> paths = Files.walk(installed.home())) {
            files = paths.filter(Files::isRegularFile).toList();
        }
        assertThat(files)
                .filteredOn(Files::isExecutable)
                .containsExactly(installed.home().resolve("bin/rollquote"));
        assertThat(files)
                .filteredOn(file -> file.getFileName().toString().contains("kafka-clients"))
                .hasSize(5)
                .allSatisfy(
                        jar -> assertThat(Files.getAttribute(jar, "unix:nlink")).isEqualTo(5));
    }

    private static String failure(ProcessBuilder command) throws Exception {
        try (Launcher script = new Launcher(command)) {
            assertThat(script.exitStatus()).isEqualTo(Rollquote.CANNOT_RUN);
            assertThat(script.err()).hasLineCount(1);
            return script.err();
        }
    }
}
