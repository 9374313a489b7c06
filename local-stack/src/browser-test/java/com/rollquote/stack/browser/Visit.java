package com.rollquote.stack.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.rollquote.stack.fixture.Launcher;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/**
 * One visitor's time in the browser. Closing it fails the test on any console error, uncaught exception, violation of
 * the content security policy or request beyond loopback that the test did not declare.
 */
public final class Visit implements AutoCloseable {
    private static final Path SCREENSHOTS = Launcher.INSTALLATION.resolveSibling("screenshots");

    private final BrowserContext context;
    private final Complaints complaints;
    private final Page page;

    Visit(BrowserContext context) {
        this.context = context;
        context.setDefaultTimeout((double) Chromium.PATIENCE.toMillis());
        complaints = new Complaints(context);
        page = context.newPage();
    }

    public Page page() {
        return page;
    }

    /** Goes to the address, and gives the page once it has loaded. */
    public Page open(URI address) {
        page.navigate(address.toString());
        return page;
    }

    /** Declares that a request to this path gets this status, which Chromium logs as an error. */
    public void expectRefusal(int status, String path) {
        expectError("responded with a status of " + status, path);
    }

    /** Declares an error that has all of these words, such as that of a connection which the test cuts. */
    public void expectError(String... words) {
        complaints.expect(List.of(words));
    }

    /** Asserts that axe finds nothing serious or critical in the page or its frames, as they are now. */
    public void assertAccessible() {
        assertThat(Inspection.seriousAxeFindings(page))
                .as("serious axe findings")
                .isEmpty();
    }

    /** Asserts that neither the page nor any of its frames scrolls sideways. */
    public void assertNothingOverflows() {
        assertThat(Inspection.overflows(page)).as("what scrolls sideways").isEmpty();
    }

    /** Saves the whole page as {@code target/screenshots/NAME-WIDTH.png}. */
    public Path screenshot(String name) {
        Path file = SCREENSHOTS.resolve(name + "-" + page.viewportSize().width + ".png");
        page.screenshot(new Page.ScreenshotOptions().setPath(file).setFullPage(true));
        return file;
    }

    @Override
    public void close() {
        try (context) {
            // Events reach Java only during a call, and a violation is reported a task after its cause.
            context.pages().forEach(tab -> tab.evaluate("new Promise(resolve => setTimeout(resolve))"));
        }
        assertThat(complaints.faults()).as("the browser's complaints").isEmpty();
    }
}
