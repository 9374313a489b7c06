package com.rollquote.stack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code ./rollquote} in a small checkout, whose Maven hands over the launcher that this build has just made. */
class ScriptIT {
    private static final List<String> TOOLS =
            List.of("dirname", "sed", "find", "cksum", "sort", "tr", "mkdir", "cp", "mv", "rm", "ln");

    private Path checkout;
    private Path tools;

    @BeforeEach
    void makeCheckout() throws IOException {
        Path folder = Files.createTempDirectory(Launcher.workFolder(), "script");
        checkout = folder.resolve("a checkout");
        for (String file : List.of(
                "pom.xml",
                "examples/a.json",
                "local-stack/pom.xml",
                "local-stack/src/main/A",
                "local-stack/src/test/A",
                ".mvn/jvm.config")) {
            write(file, "");
        }
        for (String file : List.of("rollquote", ".mvn/build.sh", ".mvn/java.sh")) {
            Files.copy(
                    Launcher.INSTALLATION.resolve("../../..").resolve(file),
                    checkout.resolve(file),
                    StandardCopyOption.COPY_ATTRIBUTES);
        }
        tools = Files.createDirectory(folder.resolve("tools"));
        Tools.linkInto(tools, TOOLS);
    }

    @Test
    void buildsOnlyWhenSourcesChange() throws Exception {
        installMaven(
                "echo Maven ran; mkdir -p local-stack/target/app; ln -sfn \"$BUILT/lib\" local-stack/target/app/lib");

        assertThat(builds()).isTrue();
        assertThat(builds()).isFalse();
        write("local-stack/src/test/A", "a test is no part of the product");
        assertThat(builds()).isFalse();
        write("local-stack/src/main/A", "changed");
        assertThat(builds()).isTrue();
    }

    @Test
    void aFailedBuildIsTriedAgain() throws Exception {
        installMaven("exit 1");

        assertThat(failure(command())).contains("the build failed");
        assertThat(failure(command())).contains("the build failed");
    }

    @Test
    void aMissingToolGetsOneLine() throws Exception {
        ProcessBuilder withoutJava = command();
        withoutJava.environment().remove("JAVA_HOME");

        assertThat(failure(withoutJava)).hasLineCount(1).contains("java was not found");
        assertThat(failure(command())).hasLineCount(1).contains("mvn was not found");
    }

    private boolean builds() throws Exception {
        try (Launcher script = new Launcher(command())) {
            assertThat(script.exitStatus()).as(script.err()).isZero();
            assertThat(script.out()).matches("Rollquote \\d\\S+\\n");
            return script.err().contains("Maven ran");
        }
    }

    private static String failure(ProcessBuilder command) throws Exception {
        try (Launcher script = new Launcher(command)) {
            assertThat(script.exitStatus()).isEqualTo(Rollquote.CANNOT_RUN);
            return script.err();
        }
    }

    private ProcessBuilder command() {
        ProcessBuilder command =
                new ProcessBuilder(checkout.resolve("rollquote").toString(), "--version");
        command.environment().put("PATH", tools.toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("BUILT", Launcher.INSTALLATION.toString());
        return command;
    }

    private void installMaven(String script) throws IOException {
        Files.writeString(tools.resolve("mvn"), "#!/bin/sh\n" + script + "\n")
                .toFile()
                .setExecutable(true);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(checkout.resolve(file).getParent());
        Files.writeString(checkout.resolve(file), text);
    }
}
