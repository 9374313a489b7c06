package com.rollquote.stack.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's commands beside a stack that is already running. */
@ExtendWith(SharedStack.class)
class CommandsIT {
    private final TestStack stack;

    CommandsIT(TestStack stack) {
        this.stack = stack;
    }

    @Test
    void quotePrintsTheOrderAndEveryCut() throws Exception {
        try (Launcher quote = stack.run("quote", Launcher.EXAMPLE)) {
            assertThat(quote.exitStatus()).isZero();
            assertThat(quote.out()).contains("8 rolls of fern, 199.20 EUR", "optimal", "Roll 8\n");
            assertThat(quote.out().lines().filter(line -> line.startsWith("    at ")))
                    .hasSize(22);
            assertThat(quote.err()).isEmpty();
        }
    }

    @Test
    void aRefusalNamesEachFaultAndFails(@TempDir Path folder) throws Exception {
        Path request = Files.writeString(
                folder.resolve("request.json"),
                Json.livingRoom().put("trim", "much").toString());

        try (Launcher forPerson = stack.run("quote", request);
                Launcher asJson = stack.run("quote", request, "--json")) {
            assertThat(forPerson.exitStatus()).isEqualTo(Rollquote.NO_QUOTE);
            assertThat(forPerson.err()).contains("/trim: ", "much");
            assertThat(asJson.exitStatus()).isEqualTo(Rollquote.NO_QUOTE);
            assertThat(Json.read(asJson.out()).at("/errors/0/pointer").asText()).isEqualTo("/trim");
        }
    }

    @Test
    void aMissingFileGetsOneLine() throws Exception {
        assertCannotRun(stack.run("quote", "absent.json"), "absent.json", "no such file");
    }

    @Test
    void aFolderInUseGetsOneLineAndItsStackIsLeftAlone() throws Exception {
        long gateway = stack.process("quote-gateway").pid();

        assertCannotRun(
                stack.run("up"), "in use", "pid " + stack.launcher().process().pid(), "--data");

        assertThat(stack.api().get("/q/health/live").status()).isEqualTo(200);
        assertThat(stack.process("quote-gateway").pid()).isEqualTo(gateway);
    }

    @Test
    void aFileInPlaceOfTheFolderGetsOneLine() throws Exception {
        assertCannotRun(Launcher.run("up", "--data", Launcher.EXAMPLE, "--port", stack.port()), "is not a folder");
    }

    @Test
    void quoteSendsNothingToAnotherKindOfServer() throws Exception {
        int port = stack.process("room-analyzer").port();

        assertCannotRun(Launcher.run("quote", Launcher.EXAMPLE, "--port", port), "no Rollquote answers");
    }

    @Test
    void aFlagOutOfRangeIsAUsageError() throws Exception {
        try (Launcher launcher = stack.run("up", "--cutstock-workers", 0)) {
            assertThat(launcher.exitStatus()).isEqualTo(2);
            assertThat(launcher.err()).startsWith("--cutstock-workers is 0, but must be from 1 to 12.");
        }
    }

    private static void assertCannotRun(Launcher launcher, String... words) throws Exception {
        try (launcher) {
            assertThat(launcher.exitStatus()).isEqualTo(Rollquote.CANNOT_RUN);
            assertThat(launcher.err()).hasLineCount(1).contains(words);
            assertThat(launcher.out()).isEmpty();
        }
    }
}
