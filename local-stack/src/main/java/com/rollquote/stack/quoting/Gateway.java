package com.rollquote.stack.quoting;

import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** A client of the quote API that waits until a quote has finished. */
public final class Gateway {
    private static final Duration WAIT = Duration.ofSeconds(30);
    private static final Duration TIME_TO_COME_BACK = Duration.ofSeconds(30);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);

    private final URI address;
    private final Optional<String> key;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Gateway(URI address) {
        this(address, Optional.empty());
    }

    public Gateway(URI address, Optional<String> key) {
        this.address = address;
        this.key = key;
    }

    /** Whether anything at all listens at the address. */
    public boolean isListening() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), 2_000);
            return true;
        } catch (IOException refused) {
            return false;
        }
    }

    /** Makes sure that what listens is a Rollquote, before a request is sent to it. */
    public void requireRollquote() throws InterruptedException {
        HttpRequest description = HttpRequest.newBuilder(address.resolve("/q/openapi"))
                .timeout(Duration.ofSeconds(10))
                .build();
        try {
            if (!http.send(description, BodyHandlers.ofString()).body().contains("/v1/quotes")) {
                throw new IOException("no quote API");
            }
        } catch (IOException e) {
            throw new StackException(
                    "port " + address.getPort()
                            + " is in use, but no Rollquote answers there. Choose another with --port.",
                    e);
        }
    }

    /** Gives the finished quote, or the refusal. */
    public Answer quote(byte[] request) throws InterruptedException {
        Answer answer = send(waitingAt("/v1/quotes")
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .POST(BodyPublishers.ofByteArray(request))
                .build());
        while (answer.isPending()) {
            // A public key reads a quote only by its token.
            String path = "/v1/quotes/" + answer.json().path("id").asText() + "?token="
                    + answer.json().path("shareToken").asText();
            answer = send(waitingAt(path).build());
        }
        return answer;
    }

    private HttpRequest.Builder waitingAt(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path))
                .header("Prefer", "wait=" + WAIT.toSeconds())
                .timeout(WAIT.multipliedBy(2));
        key.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        return request;
    }

    // Tries again while the gateway restarts; the idempotency key makes that safe for a POST too.
    private Answer send(HttpRequest request) throws InterruptedException {
        for (long retriesLeft = TIME_TO_COME_BACK.dividedBy(RETRY_PAUSE); ; retriesLeft--) {
            try {
                return read(http.send(request, BodyHandlers.ofString(StandardCharsets.UTF_8)));
            } catch (IOException e) {
                if (retriesLeft == 0) {
                    throw new StackException("no answer from " + address + " (" + e + ").", e);
                }
                Thread.sleep(RETRY_PAUSE.toMillis());
            }
        }
    }

    private static Answer read(HttpResponse<String> response) {
        Answer answer = Answer.of(response.statusCode(), response.body());
        if (!answer.isQuote() && !answer.isProblem()) {
            throw new StackException(response.uri().resolve(response.uri().getRawPath()) + " answered with status "
                    + response.statusCode() + " and no quote.");
        }
        return answer;
    }
}
