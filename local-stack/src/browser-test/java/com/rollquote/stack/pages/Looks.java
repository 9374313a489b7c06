package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Request;
import com.microsoft.playwright.Response;
import com.rollquote.stack.browser.Visit;
import com.rollquote.stack.fixture.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** What the tests of the pages look at. */
final class Looks {
    private Looks() {}

    /** Checks the page as it stands, and keeps a picture of it. */
    static void inspect(Visit visit, String name) {
        // Sticky parts stand in their own place only at the top.
        visit.page().evaluate("scrollTo(0, 0)");
        visit.screenshot(name);
        visit.assertAccessible();
        visit.assertNothingOverflows();
    }

    /** The drawing is put in the page only once it has loaded. */
    static Locator drawing(Person person) {
        Locator drawing = person.scope().getByAltText("The plan");
        assertThat(drawing).isVisible();
        return drawing;
    }

    /** Follows the link for printing, and gives the text of the PDF that the browser was sent to. */
    static String printedPlan(Person person) throws IOException {
        Page page = person.scope().page();
        List<Response> answers = new ArrayList<>();
        page.context().onResponse(response -> {
            if ("application/pdf".equals(response.headers().get("content-type")) && response.ok()) {
                answers.add(response);
            }
        });
        person.follows("Print the plan");
        page.context().waitForCondition(() -> !answers.isEmpty());
        page.context().pages().stream().filter(tab -> !tab.equals(page)).forEach(Page::close);
        try (PDDocument pdf =
                Loader.loadPDF(page.request().get(answers.get(0).url()).body())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    /** Presses the form's button, and gives the request that it sent. */
    static JsonNode sentRequest(Person person) {
        Request sent = person.scope()
                .page()
                .waitForRequest(
                        request ->
                                request.method().equals("POST") && request.url().endsWith("/v1/quotes"),
                        () -> person.presses("Get the quote"));
        return Json.read(sent.postData());
    }
}
