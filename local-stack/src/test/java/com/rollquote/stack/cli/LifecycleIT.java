package com.rollquote.stack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Installed;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedInstallation;
import com.rollquote.stack.fixture.TestStack;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Starting and stopping, on stacks of their own, run as a user of the archive does. Each test is one story, because a
 * start takes many seconds.
 */
@ExtendWith(SharedInstallation.class)
class LifecycleIT {
    private final Installed installed;

    LifecycleIT(Installed installed) {
        this.installed = installed;
    }

    @Test
    void quotesSurviveAHardKillAndACleanStop() throws Exception {
        try (TestStack stack = new TestStack().from(installed).hurried()) {
            interruptTheFirstStart(stack);
            stack.up();
            stack.launcher().awaitOutput("in a browser");
            assertThat(stack.launcher().out())
                    .contains("curl -s " + stack.api().address() + "/v1/quotes", "living-room.json");
            Reply quote = stack.api().quote(Json.livingRoom());
            assertThat(stack.api()
                            .quote(Files.readString(installed.home().resolve("examples/presents.json")))
                            .at("/result/verdict"))
                    .as("the packing worker's plan")
                    .isIn("optimal", "feasible");

            JsonNode next = killLauncherAndQuoteOnAStackOfItsOwn(stack);
            assertThat(next.at("/result/total/amount").asText()).isEqualTo("199.20");
            assertThat(processesOf(stack)).isEmpty();
            assertThat(stack.data().resolve("run")).isEmptyDirectory();

            stack.up("--cutstock-workers", 2, "--packing-workers", 2);
            assertThat(stack.api().get("/v1/quotes/" + quote.id()).json()).isEqualTo(quote.json());
            assertThat(stack.api().get("/v1/quotes/" + next.get("id").asText()).json())
                    .isEqualTo(next);
            for (String worker : List.of("cutstock-worker", "packing-worker")) {
                assertThat(stack.process(worker + "-2").pid())
                        .isNotEqualTo(stack.process(worker + "-1").pid());
            }
            stopWhileOneProcessHangsAndAnotherDies(stack);
            assertThat(stack.launcher().out())
                    .as("the example is for a new folder only")
                    .doesNotContain("EUR");
            installed.assertUntouched();
        }
    }

    private static void interruptTheFirstStart(TestStack stack) throws Exception {
        try (Launcher interrupted = stack.run("up")) {
            await().atMost(Launcher.PATIENCE)
                    .until(() -> Files.exists(stack.data().resolve("run/kafka.pid")));
        }
        assertThat(processesOf(stack)).isEmpty();
    }

    private static void stopWhileOneProcessHangsAndAnotherDies(TestStack stack) throws Exception {
        ProcessHandle kafka = ProcessHandle.of(stack.process("kafka").pid()).orElseThrow();
        stack.process("room-analyzer").freeze();
        stack.launcher().process().destroy();
        await().atMost(Launcher.PATIENCE).until(() -> stack.launcher().err().contains("Stopping"));
        kafka.destroyForcibly();

        stack.launcher().exitStatus();

        assertThat(stack.launcher().err())
                .contains("room-analyzer did not stop in time")
                .doesNotContain("starting it again");
        assertThat(processesOf(stack)).isEmpty();
    }

    private static JsonNode killLauncherAndQuoteOnAStackOfItsOwn(TestStack stack) throws Exception {
        List<ProcessHandle> orphans = stack.launcher().process().children().toList();
        // Stands for a stranger that was given a dead process's pid, and even names the folder.
        Process bystander =
                new ProcessBuilder("tail", "-f", stack.data().resolve("lock").toString()).start();
        try {
            stack.launcher().process().destroyForcibly();
            stack.launcher().exitStatus();
            assertThat(orphans).hasSize(6).allMatch(LifecycleIT::isRunning);
            Files.writeString(stack.data().resolve("run/kafka.pid"), bystander.pid() + "\n");
            Files.writeString(stack.data().resolve("run/postgres.pid"), bystander.pid() + "\n");

            try (Launcher quote = stack.run("quote", Launcher.EXAMPLE, "--json")) {
                assertThat(quote.exitStatus()).as(quote.err()).isZero();
                assertThat(quote.out()).hasLineCount(1);
                assertThat(orphans).noneMatch(LifecycleIT::isRunning);
                assertThat(bystander.isAlive()).isTrue();
                return Json.read(quote.out());
            }
        } finally {
            bystander.destroy();
            orphans.forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Test
    void aTakenPortGetsOneLine() throws Exception {
        try (TestStack stack = new TestStack().from(installed);
                ServerSocket taken = new ServerSocket(stack.port(), 1, InetAddress.getLoopbackAddress());
                Launcher launcher = stack.run("up")) {
            assertThat(launcher.exitStatus()).isEqualTo(Rollquote.CANNOT_RUN);
            assertThat(launcher.err()).hasLineCount(1).contains("port " + taken.getLocalPort(), "in use", "--port");
        }
    }

    @Test
    void aProcessThatCannotStartEndsTheStackAndNamesItsLog() throws Exception {
        try (TestStack stack = new TestStack().from(installed)) {
            Files.createDirectories(stack.data().resolve("postgres/data"));

            try (Launcher launcher = stack.run("up")) {
                assertThat(launcher.exitStatus()).isEqualTo(Rollquote.CANNOT_RUN);
                assertThat(launcher.err()).containsPattern("rollquote: postgres .* See .*postgres.log");
            }
            assertThat(processesOf(stack)).isEmpty();
        }
    }

    private static List<ProcessHandle> processesOf(TestStack stack) {
        String folder = stack.data().getFileName().toString();
        return ProcessHandle.allProcesses()
                .filter(process -> process.info().commandLine().orElse("").contains(folder))
                .toList();
    }

    // A dead orphan that nothing reaps is still "alive", but has no command.
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
