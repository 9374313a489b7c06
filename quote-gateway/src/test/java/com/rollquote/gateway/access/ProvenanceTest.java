package com.rollquote.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.MultiMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvenanceTest {
    private static Provenance request(String method, String headers) {
        MultiMap sent = MultiMap.caseInsensitiveMultiMap();
        Stream.ofNullable(headers)
                .flatMap(Pattern.compile(" & ")::splitAsStream)
                .map(header -> header.split(": ", 2))
                .forEach(header -> sent.add(header[0], header[1]));
        return new Provenance(method, "quotes.shop.example", false, sent);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | true  | Sec-Fetch-Site: same-origin
            true  | true  | Sec-Fetch-Site: same-origin & Origin: https://the-name-before-the-proxy.example
            true  | false | Sec-Fetch-Site: none
            false | false | Sec-Fetch-Site: same-site
            false | false | Sec-Fetch-Site: cross-site & Origin: http://quotes.shop.example
            true  | false |
            true  | true  | Origin: http://quotes.shop.example
            true  | true  | Origin: https://quotes.shop.example
            false | false | Origin: http://quotes.shop.example & X-Forwarded-Proto: https
            false | false | Origin: http://quotes.shop.example:8081
            false | false | Origin: http://www.shop.example
            false | false | Origin: http://quotes.shop.example.test
            false | false | Origin: null
            true  | false | Referer: http://quotes.shop.example/console/
            false | false | Referer: http://www.shop.example/
            """)
    void onlyTheGatewaysPagesAndTheUserAreOwn(boolean mayRead, boolean mayChange, String headers) {
        assertThat(request("GET", headers).isOwn()).isEqualTo(mayRead);
        assertThat(request("POST", headers).isOwn()).isEqualTo(mayChange);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false |
            false | Origin: http://https.example
            true  | Origin: https://quotes.shop.example & X-Forwarded-Proto: http
            true  | X-Forwarded-Proto: https, http
            false | X-Forwarded-Proto: http, https
            true  | Forwarded: for=192.0.2.1;proto=https
            false | Forwarded: proto=http, for=192.0.2.1;proto=https
            """)
    void httpsIsToldBehindAProxy(boolean https, String headers) {
        assertThat(request("GET", headers).isHttps()).isEqualTo(https);
    }
}
