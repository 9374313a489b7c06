package com.rollquote.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessSettingsTest {
    private static AccessSettings read(String host, Map<String, String> settings) {
        return AccessSettings.read(name -> name.equals("quarkus.http.host") ? host : settings.getOrDefault(name, ""));
    }

    @Test
    void findsAKeyByItsWholeSecretOnly() {
        ApiKeys keys = read("0.0.0.0", Map.of(ApiKeys.SETTING, "north:staff:a:b, south:ops:c\nnorth:staff:next,"))
                .keys();

        assertThat(keys.grantOf("Bearer a:b"))
                .contains(new Grant("north", Role.STAFF))
                .isEqualTo(keys.grantOf("bearer next"));
        assertThat(keys.grantOf("Bearer c")).contains(new Grant("south", Role.OPS));
        assertThat(List.of("Bearer a", "Bearer a:bc", "Bearer C", "Bearer ", "Basic c", "c", ""))
                .allSatisfy(header -> assertThat(keys.grantOf(header)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hush",
                "north:hush",
                ":staff:hush",
                "north:hush:staff",
                "hush:staff:",
                "north:staff:hush hush",
                "south:ops:hush"
            })
    void namesAMalformedEntryByItsPlaceAlone(String entry) {
        assertThatThrownBy(() -> read("127.0.0.1", Map.of(ApiKeys.SETTING, "north:ops:hush," + entry)))
                .hasMessageStartingWith("Entry 2 of ROLLQUOTE_API_KEYS")
                .hasMessageNotContaining("hush");
    }

    @Test
    void goesWithoutKeysOnlyOnLoopbackOrWhenTold() {
        assertThat(read("127.0.0.1", Map.of()).keys().isEmpty()).isTrue();
        assertThat(read("0.0.0.0", Map.of("ROLLQUOTE_KEYLESS", "true")).keys().isEmpty())
                .isTrue();
        assertThatThrownBy(() -> read("0.0.0.0", Map.of("ROLLQUOTE_KEYLESS", "false")))
                .isInstanceOf(SettingException.class);
    }

    @Test
    void readsOriginsAsBrowsersSendThem() {
        assertThat(read("::1", Map.of("ROLLQUOTE_CORS_ORIGINS", "https://Shop.example:443/, http://localhost:3000"))
                        .corsOrigins())
                .containsExactlyInAnyOrder("https://shop.example", "http://localhost:3000");
    }

    @ParameterizedTest
    @CsvSource({
        "ROLLQUOTE_CORS_ORIGINS, *",
        "ROLLQUOTE_CORS_ORIGINS, https://shop.example/page",
        "ROLLQUOTE_RATE_LIMIT_STAFF, -1",
        "ROLLQUOTE_PROXY_HOPS, yes"
    })
    void namesTheSettingThatItRefuses(String name, String value) {
        assertThatThrownBy(() -> read("127.0.0.1", Map.of(name, value))).hasMessageStartingWith(name);
    }
}
