package com.rollquote.stack.pages;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.rollquote.stack.fixture.Launcher;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/** The example shop, on a site of its own. */
final class Shop implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Shop() throws IOException {
        server.start();
    }

    /** The example's page, with the two changes that its comment asks of a shop. */
    static String pageFor(URI gateway, String key) throws IOException {
        return Files.readString(Launcher.EXAMPLE.resolveSibling("shop.html"))
                .replace("http://127.0.0.1:8080", gateway.toString())
                .replace("data-key=\"\"", "data-key=\"" + key + "\"");
    }

    /** To a browser, localhost is another site than the gateway's 127.0.0.1. */
    URI address() {
        return URI.create("http://localhost:" + server.getAddress().getPort());
    }

    void serve(String page) {
        byte[] bytes = page.getBytes(StandardCharsets.UTF_8);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().set("Content-Type", "text/html");
                exchange.sendResponseHeaders(200, bytes.length);
                exchange.getResponseBody().write(bytes);
            }
        });
    }

    /** Buys paper for one wall, which takes 3 rolls. */
    static Person buyAt(Page page) {
        Person customer = new Person(page.frameLocator("iframe").locator("body"), Person.Means.POINTER)
                .types("Width", "4.24", "Height", "240 cm")
                .presses("Get the quote")
                .sees("Finished.");
        assertThat(customer.scope().locator(".order")).isInViewport();
        customer.presses("Add to basket");
        Person.at(page).sees("In your basket: 3 × fern, €74.70");
        return customer;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
