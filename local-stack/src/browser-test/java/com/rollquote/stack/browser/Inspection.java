package com.rollquote.stack.browser;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Scripts that look for faults in every frame of a page. They go through the debugger, so the page keeps its policy. */
final class Inspection {
    private static final String AXE = readAxe();

    // Preloading copies style sheets into inline ones, which the policy would report against the page.
    private static final String SERIOUS_FINDINGS = """
            async () => (await axe.run(document, {iframes: false, preload: false, resultTypes: ['violations']})).violations
                .flatMap(rule => rule.nodes
                    .filter(node => ['serious', 'critical'].includes(node.impact))
                    .map(node => `${rule.id} at ${node.target}: ${node.failureSummary}`))
            """;

    private static final String OVERFLOW = """
            () => {
                const {scrollWidth, clientWidth} = document.documentElement;
                if (scrollWidth <= clientWidth) return [];
                const culprits = [...document.querySelectorAll('body *')]
                    .filter(element => element.getBoundingClientRect().right + scrollX > clientWidth + 0.5)
                    .slice(0, 8)
                    .map(element => element.localName + (element.id && '#' + element.id) + [...element.classList].map(name => '.' + name).join(''));
                return [`${scrollWidth} px wide in a window of ${clientWidth}: ${culprits.join(', ')}`];
            }
            """;

    private Inspection() {}

    static List<String> seriousAxeFindings(Page page) {
        for (Frame frame : page.frames()) {
            if (frame.evaluate("typeof axe").equals("undefined")) {
                frame.evaluate(AXE + "\n;undefined");
            }
        }
        return inEveryFrame(page, SERIOUS_FINDINGS);
    }

    static List<String> overflows(Page page) {
        return inEveryFrame(page, OVERFLOW);
    }

    private static List<String> inEveryFrame(Page page, String script) {
        return page.frames().stream()
                .flatMap(frame -> ((List<?>) frame.evaluate(script)).stream().map(fault -> frame.url() + ": " + fault))
                .toList();
    }

    private static String readAxe() {
        try (InputStream script = Inspection.class.getResourceAsStream("/axe.min.js")) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
