package com.rollquote.stack.cutlists;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Launcher;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.Charset;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedStack.class)
class CutListsIT {
    private static final String IN_MM = "/v1/cut-lists?unit=mm";

    private final Api api;

    CutListsIT(TestStack stack) {
        api = stack.api();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text/csv",
                "text/plain;charset=UTF-8",
                "text/tab-separated-values",
                "application/vnd.ms-excel",
                "application/octet-stream",
                "application/x-www-form-urlencoded"
            })
    void readsTheExampleUnderAnyTypeThatClientsGiveIt(String type) throws Exception {
        Reply list = post(IN_MM, type, Files.readAllBytes(Launcher.INSTALLATION.resolve("examples/cut-list.csv")));

        assertThat(list.json()).isEqualTo(Json.read("""
                {"items": [{"name": "door", "length": 2100, "quantity": 14},
                           {"name": "window", "length": 1371.6, "quantity": 20},
                           {"name": "sill", "length": 880, "quantity": 12}]}"""));
    }

    @Test
    void itemsGoStraightIntoARequestAndFitARollOfTheirOwnLength() {
        Reply list = api.post("/v1/cut-lists?unit=ft", "length,qty\n8' 4\",3", "Content-Type", "text/csv");

        Reply quote = api.quote("""
                {"kind": "strips", "unit": "ft", "products": [{"rollLength": 25}], "strips": %s}""".formatted(list.json().path("items")));

        assertThat(quote.at("/result/objective/value")).isEqualTo("1");
    }

    @Test
    void aDoubtfulCodePageIsSettledByTheCharset() throws Exception {
        byte[] file = "name;length\nPręt;5".getBytes(Charset.forName("windows-1250"));

        Reply doubt = post(IN_MM, "text/csv", file);

        assertThat(doubt.status()).isEqualTo(422);
        assertThat(doubt.header("Content-Type")).startsWith("application/problem+json");
        assertThat(doubt.at("/errors/0/pointer")).isEqualTo("/rows/2");
        assertThat(post(IN_MM, "text/csv; charset=windows-1250", file).at("/items/0/name"))
                .isEqualTo("Pręt");
    }

    @ParameterizedTest
    @CsvSource({
        "/v1/cut-lists, text/csv, 400, unit is missing",
        "/v1/cut-lists?unit=km, text/csv, 400, km",
        "/v1/cut-lists?unit=mm, text/csv; charset=runes, 415, runes",
        "/v1/cut-lists?unit=mm, application/json, 415, text/csv"
    })
    void aWrongCallIsToldWhatToSend(String path, String type, int status, String words) {
        Reply refusal = api.post(path, "length\n5", "Content-Type", type);

        assertThat(refusal.status()).isEqualTo(status);
        assertThat(refusal.at("/detail")).contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aJsonRequestWithAByteOrderMarkReads(Charset charset) throws Exception {
        byte[] saved = ("\uFEFF" + Json.livingRoom().put("reference", "Küche")).getBytes(charset);

        Reply quote =
                api.awaitDone(post("/v1/quotes", "application/json", saved).id());

        assertThat(quote.at("/reference")).isEqualTo("Küche");
    }

    private Reply post(String path, String type, byte[] body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(api.address().resolve(path))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", type)
                .timeout(Launcher.PATIENCE)
                .POST(BodyPublishers.ofByteArray(body))
                .build();
        return new Reply(HttpClient.newHttpClient().send(request, BodyHandlers.ofString()));
    }
}
