package com.rollquote.stack.quoting;

import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A client of the quote API that waits until a quote has finished. */
public final class Gateway {
    private static final Duration WAIT = Duration.ofSeconds(30);
    private static final Duration WAIT_UNWATCHED = Duration.ofSeconds(1);
    private static final String EVENT_DATA = "data:";
    private static final Duration TIME_TO_COME_BACK = Duration.ofSeconds(30);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
    private static final Set<Integer> BUSY = Set.of(429, HttpURLConnection.HTTP_UNAVAILABLE);
    private static final int MOST_RETRIES_WHILE_BUSY = 10;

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
        return finish(ask(request, WAIT), quote -> {});
    }

    /** Also shows the watcher each state of a quote that takes a while, from another thread too. */
    public Answer quote(byte[] request, Consumer<Answer> watcher) throws InterruptedException {
        Answer first = ask(request, WAIT_UNWATCHED);
        if (first.isPending()) {
            watcher.accept(first);
            Thread listener = new Thread(() -> listen(first, watcher), "quote-events");
            listener.setDaemon(true);
            listener.start();
        }
        return finish(first, watcher);
    }

    /** The plan in the file's form; empty if the quote has none. */
    public Optional<byte[]> plan(Answer quote, PlanFile file) throws InterruptedException {
        HttpRequest request = at(pathOf(quote, "/plan." + file.extension())).build();
        HttpResponse<byte[]> response = send(request, BodyHandlers.ofByteArray());
        for (int retries = 0; BUSY.contains(response.statusCode()) && retries < MOST_RETRIES_WHILE_BUSY; retries++) {
            Thread.sleep(pauseAskedFor(response).toMillis());
            response = send(request, BodyHandlers.ofByteArray());
        }
        return switch (response.statusCode()) {
            case HttpURLConnection.HTTP_OK -> Optional.of(response.body());
            case HttpURLConnection.HTTP_CONFLICT -> Optional.empty();
            default ->
                throw new StackException("cannot fetch " + file + " (" + response.statusCode() + "): "
                        + Answer.readOrMissing(response.body()).path("detail").asText("the gateway gave no reason."));
        };
    }

    private static Duration pauseAskedFor(HttpResponse<?> refusal) {
        return refusal.headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("\\d{1,2}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
                .orElse(RETRY_PAUSE);
    }

    private Answer ask(byte[] request, Duration wait) throws InterruptedException {
        return await(
                at("/v1/quotes")
                        .header("Content-Type", "application/json")
                        .header("Idempotency-Key", UUID.randomUUID().toString())
                        .POST(BodyPublishers.ofByteArray(request)),
                wait);
    }

    private Answer finish(Answer first, Consumer<Answer> watcher) throws InterruptedException {
        Answer answer = first;
        while (answer.isPending()) {
            answer = await(at(pathOf(answer, "")), WAIT);
            watcher.accept(answer);
        }
        return answer;
    }

    private void listen(Answer quote, Consumer<Answer> watcher) {
        try (Stream<String> lines = http.send(at(pathOf(quote, "/events")).build(), BodyHandlers.ofLines())
                .body()) {
            lines.filter(line -> line.startsWith(EVENT_DATA))
                    .forEach(line ->
                            watcher.accept(Answer.of(HttpURLConnection.HTTP_OK, line.substring(EVENT_DATA.length()))));
        } catch (IOException | UncheckedIOException | InterruptedException broken) {
            // The quote does not depend on its events, and each wait for it still brings the watcher news.
        }
    }

    // A public key reads a quote only by its token.
    private static String pathOf(Answer quote, String part) {
        return "/v1/quotes/" + quote.json().path("id").asText() + part + "?token="
                + quote.json().path("shareToken").asText();
    }

    private HttpRequest.Builder at(String path) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(address.resolve(path)).timeout(WAIT.multipliedBy(2));
        key.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        return request;
    }

    private Answer await(HttpRequest.Builder request, Duration wait) throws InterruptedException {
        return read(send(
                request.header("Prefer", "wait=" + wait.toSeconds()).build(),
                BodyHandlers.ofString(StandardCharsets.UTF_8)));
    }

    // Tries again while the gateway restarts; the idempotency key makes that safe for a POST too.
    private <T> HttpResponse<T> send(HttpRequest request, BodyHandler<T> body) throws InterruptedException {
        for (long retriesLeft = TIME_TO_COME_BACK.dividedBy(RETRY_PAUSE); ; retriesLeft--) {
            try {
                return http.send(request, body);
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
