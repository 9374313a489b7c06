package com.rollquote.stack.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedApiTest {
    private static final Path PRESENT = Path.of("../quote-gateway/src/main/resources/META-INF/openapi.yaml");
    private static final YAMLMapper YAML = new YAMLMapper();

    @ParameterizedTest
    @MethodSource("com.rollquote.stack.released.Released#openApiDocuments")
    void nothingThatWasReleasedIsBroken(Path released) throws IOException {
        assertThat(BreakingChanges.between(read(released), read(PRESENT))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1v1~1quotes~1{id}~1stop               |                        | stop is gone
            /paths/~1v1~1quotes/get                       |                        | get is gone
            /paths/~1v1~1quotes/post/responses/202        |                        | 202 is gone
            /components/parameters/Prefer/required        | true                   | Prefer is newly required
            /components/schemas/Quote/properties/status   |                        | status is gone
            /components/schemas/Quote/properties/id/type  | integer                | id has another type
            /components/schemas/Quote/required            | [id]                   | requires other fields
            /components/schemas/Wall/properties/openings  |                        | openings is gone
            /components/schemas/Wall/required             | [width, height, name]  | requires other fields
            /components/schemas/Length/anyOf              | [{type: number}]       | has another type
            /components/schemas/PlanOption/else           |                        | has lost the choice
            /components/schemas/FloorOption/required      | [seams]                | requires other fields
            /components/schemas/Unit/enum                 | [mm, m]                | has lost a value
            /components/schemas/TimeLimit/maximum         | 60                     | has another maximum
            /components/schemas/TimeLimit/default         | 1                      | has another default
            /components/schemas/QuoteRequest/oneOf        | []                     | has lost the choice
            """)
    void aBreakingChangeIsFound(String pointer, String value, String finding) throws IOException {
        JsonNode changed = read(PRESENT);
        JsonPointer place = JsonPointer.compile(pointer);
        ObjectNode holder = (ObjectNode) changed.at(place.head());
        if (value == null) {
            holder.remove(place.last().getMatchingProperty());
        } else {
            holder.set(place.last().getMatchingProperty(), YAML.readTree(value));
        }

        assertThat(BreakingChanges.between(read(PRESENT), changed)).anyMatch(change -> change.contains(finding));
    }

    private static JsonNode read(Path document) throws IOException {
        return YAML.readTree(document.toFile());
    }
}
