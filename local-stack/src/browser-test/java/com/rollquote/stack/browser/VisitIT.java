package com.rollquote.stack.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.Route.FulfillOptions;
import com.rollquote.stack.supervision.Ports;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Each check of a {@link Visit} passes a sound page and fails a faulty one, under a strict policy. */
@ExtendWith(SharedChromium.class)
class VisitIT {
    private static final String POLICY =
            "default-src 'self'; connect-src 'self' http://stand-in.test; require-trusted-types-for 'script'; trusted-types 'none'";
    private static final Map<String, String> BODIES = Map.of(
            "/sound", "<h1>Sound</h1>",
            "/faulty", "<button></button><svg id=wide width=2000 height=9></svg>",
            "/framing", "<iframe title=Faulty src=/faulty></iframe>",
            "/favicon.ico", "");

    private static HttpServer server;

    @BeforeAll
    static void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", VisitIT::answer);
        server.start();
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String body = BODIES.get(exchange.getRequestURI().getPath());
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.getResponseHeaders().add("Content-Security-Policy", POLICY);
            exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
            exchange.getResponseBody()
                    .write(("<!doctype html><html lang=en><title>Trial</title><main>" + body + "</main>")
                            .getBytes(StandardCharsets.UTF_8));
        }
    }

    @AfterAll
    static void stop() {
        server.stop(0);
    }

    private static URI address(String path) {
        return URI.create("http://" + Ports.LOOPBACK + ":" + server.getAddress().getPort() + path);
    }

    @Test
    void aSoundPageWithADeclaredRefusalPasses(Chromium chromium) {
        try (Visit visit = chromium.visit(Screen.PHONE)) {
            visit.expectRefusal(404, "/absent");
            visit.open(address("/sound")).evaluate("fetch('/absent').then(answer => answer.text())");
            visit.assertAccessible();
            visit.assertNothingOverflows();
            assertThat(visit.screenshot("sound")).hasFileName("sound-375.png").isNotEmptyFile();
        }
    }

    @Test
    void faultsAreFoundInAPageAndInItsFrames(Chromium chromium) {
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            for (String path : List.of("/faulty", "/framing")) {
                visit.open(address(path));
                assertThatThrownBy(visit::assertAccessible).hasMessageContaining("/faulty: button-name");
                assertThatThrownBy(visit::assertNothingOverflows).hasMessageContaining("svg#wide");
            }
        }
    }

    @Test
    void closingNamesEveryComplaint(Chromium chromium) {
        Visit visit = chromium.visit(Screen.DESKTOP);
        // Answered inside the browser, so that the request goes nowhere.
        visit.page().route("http://stand-in.test/**", route -> route.fulfill(new FulfillOptions().setBody("")));
        visit.expectRefusal(422, "/absent");
        visit.open(address("/sound")).evaluate("""
                async () => {
                    await fetch('/absent').then(answer => answer.text());
                    await fetch('http://stand-in.test/font', {mode: 'no-cors'});
                    console.error('logged');
                    setTimeout(() => document.body.innerHTML = 'markup');
                }
                """);

        assertThatThrownBy(visit::close)
                .hasMessageContainingAll(
                        "status of 404",
                        "Request beyond loopback: http://stand-in.test/font",
                        "Console error: logged",
                        "Page error: ",
                        "CSP violation: require-trusted-types-for",
                        "never logged: [responded with a status of 422");
    }
}
