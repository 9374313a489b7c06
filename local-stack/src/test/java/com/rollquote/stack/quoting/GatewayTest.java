package com.rollquote.stack.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

class GatewayTest {
    @Test
    void aPlanIsAskedForAgainWhileTheGatewayIsBusy() throws Exception {
        Iterator<Integer> statuses = List.of(429, 503, 200).iterator();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/quotes/q/plan.csv", exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "0");
            exchange.sendResponseHeaders(statuses.next(), 1);
            exchange.getResponseBody().write(statuses.hasNext() ? '-' : '+');
            exchange.close();
        });
        server.start();
        try {
            Gateway gateway = new Gateway(
                    URI.create("http://127.0.0.1:" + server.getAddress().getPort()));

            assertThat(gateway.plan(
                            Answer.of(200, "{\"id\": \"q\"}"),
                            PlanFile.at(Path.of("plan.csv")).orElseThrow()))
                    .contains(new byte[] {'+'});
        } finally {
            server.stop(0);
        }
    }
}
