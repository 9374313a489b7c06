package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(SharedStack.class)
class PagesIT {
    private static final String POLICY = "Content-Security-Policy";
    private static final String STRICT = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'self'; require-trusted-types-for 'script';"
            + " trusted-types 'none'";
    private static final Path FILES = Path.of("../quote-gateway/src/main/resources/META-INF/resources");

    private final Api api;

    PagesIT(TestStack stack) {
        this.api = stack.api();
    }

    @Test
    void everyFileIsServedUnderTheStrictPolicyAndAskedForAgainEachTime() throws IOException {
        try (Stream<Path> files = Files.walk(FILES)) {
            assertThat(files.filter(Files::isRegularFile)).isNotEmpty().allSatisfy(file -> {
                String path = "/" + FILES.relativize(file);
                Reply page = api.get(path);

                assertThat(page.status()).isEqualTo(200);
                assertThat(page.header(POLICY)).startsWith(STRICT);
                assertThat(page.header("X-Content-Type-Options")).isEqualTo("nosniff");
                assertThat(page.header("Referrer-Policy")).isEqualTo("same-origin");
                assertThat(page.header("Cache-Control")).isEqualTo("no-cache");
                assertThat(api.get(path, "If-None-Match", page.header("ETag")).status())
                        .isEqualTo(304);
                assertThat(api.get(path, "If-None-Match", "W/\"another release\"")
                                .status())
                        .isEqualTo(200);
            });
        }
    }

    @Test
    void withoutKeysAnyPageMayFrameTheCalculatorAndNothingElse() {
        assertThat(api.get("/calculator/").header(POLICY)).isEqualTo(STRICT);
        assertThat(List.of("/", "/console/"))
                .extracting(path -> api.get(path).header(POLICY))
                .containsOnly(STRICT + "; frame-ancestors 'none'");
        assertThat(List.of("/q/swagger-ui/", "/v1/quotes"))
                .extracting(path -> api.get(path).header(POLICY))
                .containsOnly("frame-ancestors 'none'");
    }

    @ParameterizedTest
    @CsvSource({"/calculator?key=a%20b&kind=x, /calculator/?key=a%20b&kind=x", "/console, /console/"})
    void aFolderGainsItsSlashAndKeepsItsQuery(String asked, String location) {
        Reply redirect = api.get(asked);

        assertThat(redirect.status()).isEqualTo(308);
        assertThat(redirect.header("Location")).isEqualTo(location);
    }

    @Test
    void anySiteMayLoadTheEmbeddingScript() {
        Reply script = api.get("/embed.js", "Origin", "https://shop.example");

        assertThat(script.status()).isEqualTo(200);
        assertThat(script.header("Content-Type")).startsWith("text/javascript");
        assertThat(script.header("Access-Control-Allow-Origin")).isEqualTo("*");
        assertThat(script.header("Cross-Origin-Resource-Policy")).isEqualTo("cross-origin");
    }

    @Test
    void filesAreCompressedOnRequestAndTheApiIsNot() throws IOException {
        URLConnection script = api.address().resolve("/embed.js").toURL().openConnection();
        script.setRequestProperty("Accept-Encoding", "gzip, deflate, br");
        try (InputStream unpacked = new GZIPInputStream(script.getInputStream())) {
            assertThat(unpacked).hasBinaryContent(Files.readAllBytes(FILES.resolve("embed.js")));
        }
        assertThat(List.of(
                        api.get("/embed.js", "Accept-Encoding", "gzip;q=0"),
                        api.get("/v1/quotes", "Accept-Encoding", "gzip")))
                .extracting(reply -> reply.header("Content-Encoding"))
                .containsOnly("");
    }
}
