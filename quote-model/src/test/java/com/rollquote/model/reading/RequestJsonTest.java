package com.rollquote.model.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestJsonTest {
    private static String canonical(String json) {
        return RequestJson.canonical(RequestJson.parse(json.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void spellingDoesNotChangeTheCanonicalForm() {
        assertThat(canonical("{ \"b\": [100.0, 2.60, 0.0], \"a\": {\"y\": 1e2, \"x\": \"é\"} }"))
                .isEqualTo(canonical("{\"a\":{\"x\":\"\\u00e9\",\"y\":100},\"b\":[100,2.6,0]}"))
                .isEqualTo("{\"a\":{\"x\":\"\\u00E9\",\"y\":100},\"b\":[100,2.6,0]}");
    }

    @Test
    void numbersKeepDigitsThatADoubleWouldLose() {
        assertThat(canonical("[2.1000000000000000000001, 1e999999999]"))
                .isEqualTo("[2.1000000000000000000001,1E+999999999]");
    }

    @Test
    void theCanonicalFormOfTheLongestNumberCanBeReadBack() {
        String number = "1." + "1".repeat(97) + "e-5";
        assertThat(RequestJson.parseCanonical(canonical("[" + number + "]"))
                        .get(0)
                        .decimalValue())
                .isEqualByComparingTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAFileSavedWithAByteOrderMark(String encoding) {
        byte[] saved = "\uFEFF{\"name\": \"Küche\"}".getBytes(Charset.forName(encoding));
        assertThat(RequestJson.parse(saved).path("name").textValue()).isEqualTo("Küche");
    }

    @Test
    void namesALegacyEncodingAsTheCause() {
        byte[] saved = "{\"name\": \"Küche\"}".getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> RequestJson.parse(saved)).hasMessageContaining("save it as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                     | empty
            {"a": 1                | ends too early
            {"a": 1,}              | line 1, column 9
            {"a": 1, "a": 2}       | Duplicate field
            {} {}                  | more follows
            [1e99999999999]        | exponent
            """)
    void namesWhatIsBroken(String body, String cause) {
        assertThatThrownBy(() -> canonical(body))
                .isInstanceOf(MalformedJsonException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> canonical("[".repeat(100_000))).hasMessageContaining("nests more than 32 deep");
    }
}
