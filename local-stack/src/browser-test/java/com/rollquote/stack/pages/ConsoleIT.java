package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.stack.browser.Chromium;
import com.rollquote.stack.browser.Screen;
import com.rollquote.stack.browser.SharedChromium;
import com.rollquote.stack.browser.Visit;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.longsolves.HardJob;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shop assistant's work in the console of a gateway without keys. */
@ExtendWith({SharedStack.class, SharedChromium.class})
class ConsoleIT {
    private final Api api;
    private final Chromium chromium;

    ConsoleIT(TestStack stack, Chromium chromium) {
        this.api = stack.api();
        this.chromium = chromium;
    }

    @ParameterizedTest
    @CsvSource({"PHONE, POINTER", "DESKTOP, KEYBOARD"})
    void aQuoteAppearsLiveUnderItsOrderNumberAndPrints(Screen screen, Person.Means means) throws IOException {
        String reference = "<img src=x> Łódź " + screen;
        try (Visit visit = chromium.visit(screen)) {
            Person assistant = Person.at(open(visit, "/"), means)
                    .types("Order number", reference)
                    .presses("Find")
                    .sees("No quote matches");

            api.ask(Json.livingRoom().put("reference", reference));
            assistant.sees("Done, proven", "€199.20");
            Looks.inspect(visit, "console-list");
            assistant.selects("Kind", "Cut list").sees("No quote matches").selects("Kind", "Any");
            assistant
                    .sees("€199.20")
                    .selects("Status", "Failed")
                    .sees("No quote matches")
                    .selects("Status", "Done");

            assistant.follows(reference).sees("Wallpaper: " + reference, "8 rolls", "Proven the least", "The search");
            Looks.drawing(assistant);
            Looks.inspect(visit, "console-quote");
            assertThat(Looks.printedPlan(assistant)).contains(reference, "8 rolls");
        }
    }

    @Test
    void aLongSearchShowsItsPlanAgainstItsBoundAndCanBeStopped() {
        String id = api.ask(HardJob.lasting(180)).id();
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Person assistant = Person.at(open(visit, "/quotes/" + id))
                    .sees("Still looking for a better plan", "fewer than 1,500 rolls");
            assertThat(assistant.scope().getByRole(AriaRole.PROGRESSBAR)).isVisible();
            assertThat(assistant.scope().locator(".chart path")).hasCount(2);
            assertThat(assistant
                            .scope()
                            .locator(".chart")
                            .evaluate("chart => chart.viewBox.baseVal.width - chart.clientWidth"))
                    .as("how far the chart is stretched")
                    .isEqualTo(0);

            assistant.presses("Stop and keep the best").sees("Finished.", "could still be saved");

            assertThat(api.get("/v1/quotes/" + id).at("/status")).isEqualTo("done");
            assertThat(assistant.scope().getByRole(AriaRole.PROGRESSBAR)).isHidden();
        } finally {
            api.post("/v1/quotes/" + id + "/stop", "");
        }
    }

    @Test
    void editingAsANewQuoteSendsTheSameRequestUnlessSomethingIsChanged() throws IOException {
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            for (ObjectNode original : EveryField.requests()) {
                String id = api.ask(original.put("timeLimitSeconds", 0.1)).id();
                Person assistant = Person.at(open(visit, "/quotes/" + id)).sees(id);

                JsonNode sent = Looks.sentRequest(
                        assistant.follows("Edit as a new quote").types("Order number", "again"));

                assertThat(RequestReader.read(sent)).isEqualTo(RequestReader.read(original.put("reference", "again")));
                assistant.sees(": again");
            }
        }
    }

    @Test
    void aPastedCutListIsCheckedAndQuoted() {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            visit.expectRefusal(422, "/v1/cut-lists");
            Person assistant = Person.at(open(visit, "/cut-list"))
                    .types("Paste the list", "Name\tLength\tQty\ndoor\tlong\t4")
                    .presses("Read the list")
                    .sees("Row 2")
                    .types("Paste the list", "Name\tLength\tQty\ndoor\t2100\t4\nsill\t80 cm\t2")
                    .presses("Read the list")
                    .sees("Read 2 lines: 6 strips");
            Looks.inspect(visit, "cut-list");

            assistant.types("Roll length", "5 m").presses("Get the quote").sees("2 rolls", "Proven the least");
        }
    }

    @Test
    void anUploadedListWithWidthsBecomesPieces() {
        byte[] saved = "Name;Length (m);Width (m);Qty\r\nKüche;3,5;2;2\r\n".getBytes(Charset.forName("windows-1252"));
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Person assistant = Person.at(open(visit, "/cut-list"));
            assistant.field("Or choose a saved file").setInputFiles(new FilePayload("list.csv", "text/csv", saved));

            assistant.presses("Read the list").sees("Read 1 line: 2 pieces");

            assertThat(assistant.field("Name")).hasValue("Küche");
            assistant.types("Roll width", "4 m").presses("Get the quote").sees("3500 mm", "Proven the least");
        }
    }

    @Test
    void theFrontPageLeadsToQueuesAndWorkers() {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            Person operator = Person.at(visit.open(api.address().resolve("/")));
            Looks.inspect(visit, "front");

            operator.follows("The staff console")
                    .follows("Queues")
                    .sees("packing-jobs", "cutstock-worker", "room-analyzer");
            Looks.inspect(visit, "ops");
        }
    }

    private Page open(Visit visit, String route) {
        return visit.open(api.address().resolve("/console/#" + route));
    }
}
