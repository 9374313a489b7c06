package com.rollquote.stack.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.stream.Stream;

/** A signed-in browser, as the gateway sees it. */
record Browser(String cookie) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static Browser signedIn(Api api, Key key, String... headers) {
        Reply answer = api.post("/v1/session", "", key.header(headers));
        assertThat(answer.status()).as("%s", answer).isEqualTo(200);
        return new Browser(answer.header("Set-Cookie").split(";", 2)[0]);
    }

    /** A call with no body. */
    static Reply send(Api api, String method, String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(api.address().resolve(path))
                .method(method, BodyPublishers.noBody())
                .timeout(Launcher.PATIENCE);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        return new Reply(
                HTTP.sendAsync(request.build(), BodyHandlers.ofString()).join());
    }

    /** The headers of a request from one of the gateway's pages. */
    String[] own(String... more) {
        return from("same-origin", more);
    }

    String[] from(String site, String... more) {
        return Stream.concat(Stream.of("Cookie", cookie, "Sec-Fetch-Site", site), Stream.of(more))
                .toArray(String[]::new);
    }
}
