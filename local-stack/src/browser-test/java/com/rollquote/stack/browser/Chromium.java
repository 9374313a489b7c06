package com.rollquote.stack.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Browser.NewContextOptions;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The machine's own Chromium, headless. It resolves no name but loopback's, so no test can reach another machine. */
public final class Chromium implements AutoCloseable {
    /** How long a step or an assertion waits for the page. Generous, so that a busy machine fails no test. */
    static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("rollquote.browser.patience", 60));

    private static final String SETTING = "rollquote.chromium";
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");

    private final Playwright playwright;
    private final Browser browser;

    Chromium() {
        Path program = find();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new LaunchOptions().setExecutablePath(program).setArgs(FLAGS));
        PlaywrightAssertions.setDefaultAssertionTimeout((double) PATIENCE.toMillis());
    }

    /** A blank tab that shares no cookies or storage with any other visit. */
    public Visit visit(Screen screen) {
        return visit(screen, options -> options);
    }

    /** The same, with further options, such as a locale or a colour scheme. */
    public Visit visit(Screen screen, UnaryOperator<NewContextOptions> more) {
        return new Visit(browser.newContext(more.apply(new NewContextOptions()
                .setViewportSize(screen.width, screen.height)
                .setHasTouch(screen == Screen.PHONE)
                .setLocale("en-GB")
                .setTimezoneId("UTC"))));
    }

    private static Path find() {
        String chosen = System.getProperty(SETTING);
        if (chosen != null) {
            return Path.of(chosen);
        }
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("None of " + NAMES
                        + " is on PATH. Install Chromium, or give its path with -D" + SETTING + "."));
    }

    @Override
    public void close() {
        playwright.close();
    }
}
