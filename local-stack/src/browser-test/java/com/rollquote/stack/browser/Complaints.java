package com.rollquote.stack.browser;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.ConsoleMessage;
import com.microsoft.playwright.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What went wrong out of a visitor's sight, in any tab or frame of one browser context. */
final class Complaints {
    private static final String REPORT_VIOLATIONS = """
            addEventListener('securitypolicyviolation', violation =>
                console.error(`CSP violation: ${violation.effectiveDirective} blocked ${violation.blockedURI} ${violation.sample}`));
            """;
    private static final Pattern LOCAL = Pattern.compile(
            "(data|blob|about|file|chrome|chrome-extension):.*|https?://(127\\.0\\.0\\.1|localhost)(:\\d+)?/.*",
            Pattern.DOTALL);

    private final List<String> heard = new ArrayList<>();
    private final List<List<String>> expected = new ArrayList<>();

    Complaints(BrowserContext context) {
        context.addInitScript(REPORT_VIOLATIONS);
        context.onConsoleMessage(this::noteIfError);
        context.onWebError(error -> heard.add("Page error: " + error.error()));
        context.onRequest(this::noteIfForeign);
    }

    private void noteIfError(ConsoleMessage message) {
        if (message.type().equals("error")) {
            heard.add("Console error: " + message.text() + " at " + message.location());
        }
    }

    private void noteIfForeign(Request request) {
        if (!LOCAL.matcher(request.url()).matches()) {
            heard.add("Request beyond loopback: " + request.url());
        }
    }

    /** Excuses every complaint that has all of these words, and makes it a fault if there is none. */
    void expect(List<String> words) {
        expected.add(words);
    }

    List<String> faults() {
        Stream<String> unexpected =
                heard.stream().filter(complaint -> expected.stream().noneMatch(words -> hasAll(complaint, words)));
        Stream<String> missing = expected.stream()
                .filter(words -> heard.stream().noneMatch(complaint -> hasAll(complaint, words)))
                .map(words -> "Expected, but never logged: " + words);
        return Stream.concat(unexpected, missing).toList();
    }

    private static boolean hasAll(String complaint, List<String> words) {
        return words.stream().allMatch(complaint::contains);
    }
}
