package com.rollquote.stack.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.longsolves.HardJob;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's commands beside a stack that is already running. */
@ExtendWith(SharedStack.class)
class CommandsIT {
    private static final String PROGRESS = "\\d+ s: .+";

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
            // A busy machine makes any quote a long one.
            assertThat(quote.err().lines()).allMatch(line -> line.matches(PROGRESS));
        }
    }

    @Test
    void aStackOnANewFolderQuotesTheExample() throws Exception {
        stack.assumeOwnServers();
        stack.launcher().awaitOutput("8 rolls of fern, 199.20 EUR");
    }

    @Test
    void aLongSolveShowsItsProgress(@TempDir Path folder) throws Exception {
        String reference = UUID.randomUUID().toString();
        Path request = Files.writeString(
                folder.resolve("hard.json"),
                HardJob.lasting(180).put("reference", reference).toString());

        try (Launcher quote = stack.run("quote", request)) {
            await().atMost(Launcher.PATIENCE).until(() -> quote.err().contains("best so far"));
            String id = stack.api().get("/v1/quotes?reference=" + reference).at("/quotes/0/id");
            stack.api().post("/v1/quotes/" + id + "/stop", "");

            assertThat(quote.exitStatus()).isZero();
            assertThat(quote.err()).containsPattern("best so far 1\\d{3} rolls, none needs less than 1500 rolls\n");
            assertThat(quote.err().lines()).allMatch(line -> line.matches(PROGRESS));
            assertThat(quote.out()).contains("feasible");
        }
    }

    @Test
    void aProgramThatAsksForJsonHearsNothingElse(@TempDir Path folder) throws Exception {
        Path request = Files.writeString(
                folder.resolve("hard.json"), HardJob.lasting(3).toString());

        try (Launcher quote = stack.run("quote", request, "--json")) {
            assertThat(quote.exitStatus()).isZero();
            assertThat(quote.err()).isEmpty();
            assertThat(Json.read(quote.out()).path("status").asText()).isEqualTo("done");
        }
    }

    @Test
    void aRequestWithAByteOrderMarkIsQuotedAndItsPlanSavedInEachForm(@TempDir Path folder) throws Exception {
        Path request = Files.writeString(folder.resolve("request.json"), "\uFEFF" + Json.livingRoom());
        Path pdf = folder.resolve("plan.PDF");
        Path svg = folder.resolve("plan.svg");
        Path csv = Files.writeString(folder.resolve("plan.csv"), "an older plan");

        try (Launcher quote = stack.run("quote", request, "--out", pdf, "--out", svg, "--out", csv)) {
            assertThat(quote.exitStatus()).as(quote.err()).isZero();
            assertThat(quote.out()).contains("8 rolls of fern");
        }
        assertThat(pdf).content(StandardCharsets.ISO_8859_1).startsWith("%PDF-").contains("%%EOF");
        assertThat(svg).content(StandardCharsets.UTF_8).contains("<svg", "</svg>");
        assertThat(Files.readAllLines(csv)).hasSizeGreaterThan(22);
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void aQuoteWithNoPlanSavesNothingAndFails(@TempDir Path folder) throws Exception {
        Path request = Files.writeString(folder.resolve("request.json"), """
                {"kind": "wrapping", "unit": "cm", "products": [{"rollWidth": 70, "sheetLength": 100}],
                 "presents": [{"length": 60, "width": 50, "quantity": 2}]}""");

        try (Launcher quote = stack.run("quote", request, "--out", folder.resolve("plan.pdf"))) {
            assertThat(quote.exitStatus()).isEqualTo(Rollquote.NO_QUOTE);
            assertThat(quote.out()).contains("impossible");
            assertThat(quote.err()).contains("plan.pdf is not written: there is no plan.");
        }
        assertThat(folder.toFile().list()).containsExactly("request.json");
    }

    @Test
    void aPlanThatCouldNotBeSavedIsNotAskedFor() throws Exception {
        try (Launcher launcher = stack.run("quote", Launcher.EXAMPLE, "--out", "plan.docx")) {
            assertThat(launcher.exitStatus()).isEqualTo(2);
            assertThat(launcher.err()).startsWith("--out is plan.docx, but must end in .pdf, .svg or .csv.");
        }
        assertCannotRun(stack.run("quote", Launcher.EXAMPLE, "--out", "absent/plan.pdf"), "no such folder");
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
