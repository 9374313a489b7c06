package com.rollquote.model.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request's bytes as a JSON tree with exact numbers, and that tree's one spelling. */
public final class RequestJson {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_DIGITS = 100;
    /** Where the parser's messages turn from the input to the parser's own settings. */
    private static final Pattern PARSER_TALK = Pattern.compile(
            "(?s)( \\(for \\w+ starting at|: enable `| \\(not recognized as one| \\(consider enabling).*");

    private static final JsonMapper MAPPER = mapper(MAX_DIGITS);
    /** The canonical spelling of a number may be the longer one: 1.5e-5 becomes 0.000015. */
    private static final JsonMapper CANONICAL_READER = mapper(2 * MAX_DIGITS);

    private RequestJson() {}

    private static JsonMapper mapper(int maxDigits) {
        return JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(MAX_DEPTH)
                                .maxNumberLength(maxDigits)
                                .build())
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                        .build())
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .enable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                .build();
    }

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
     *
     * @throws MalformedJsonException if the body is not one JSON value
     */
    public static JsonNode parse(byte[] body) {
        try (JsonParser parser = new BoundedParser(MAPPER.createParser(body))) {
            JsonNode tree = MAPPER.readTree(parser);
            if (tree == null) {
                throw new MalformedJsonException("The body is empty. Send the request as a JSON object.", null);
            }
            if (parser.nextToken() != null) {
                throw malformed(parser.currentTokenLocation(), "more follows the end of the request", null);
            }
            return tree;
        } catch (StreamConstraintsException e) {
            throw malformed(
                    null,
                    "it nests more than " + MAX_DEPTH + " deep, or has a number of over " + MAX_DIGITS
                            + " digits or an overlong name",
                    e);
        } catch (JsonProcessingException e) {
            throw malformed(e.getLocation(), causeOf(e), e);
        } catch (NumberFormatException | ArithmeticException e) {
            throw malformed(null, "a number has an exponent that is out of range", e);
        } catch (IOException e) {
            throw malformed(null, "its encoding cannot be read; save it as UTF-8", e);
        }
    }

    /** Equal for two bodies that differ only in white space, the order of fields or the spelling of numbers. */
    public static String canonical(JsonNode tree) {
        try {
            return MAPPER.writeValueAsString(withPlainNumbers(tree));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode parseCanonical(String json) {
        try {
            return CANONICAL_READER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException("Cannot read a stored request", e);
        }
    }

    private static JsonNode withPlainNumbers(JsonNode node) {
        if (node.isObject()) {
            ObjectNode copy = MAPPER.createObjectNode();
            node.properties().forEach(field -> copy.set(field.getKey(), withPlainNumbers(field.getValue())));
            return copy;
        }
        if (node.isArray()) {
            ArrayNode copy = MAPPER.createArrayNode();
            node.forEach(element -> copy.add(withPlainNumbers(element)));
            return copy;
        }
        if (!node.isNumber()) {
            return node;
        }
        BigDecimal number = node.decimalValue();
        boolean isSmallWholeNumber = number.scale() <= 0 && number.precision() - (long) number.scale() < 19;
        return isSmallWholeNumber ? JsonNodeFactory.instance.numberNode(number.longValueExact()) : node;
    }

    private static String causeOf(JsonProcessingException e) {
        if (e instanceof JsonEOFException) {
            return "it ends too early; a closing bracket or quote is missing";
        }
        String message = e.getOriginalMessage();
        return message.startsWith("Invalid UTF-8")
                ? "it is not UTF-8; save it as UTF-8"
                : PARSER_TALK.matcher(message).replaceFirst("");
    }

    private static MalformedJsonException malformed(
            @Nullable JsonLocation at, String reason, @Nullable Throwable cause) {
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        return new MalformedJsonException("The body is not valid JSON" + where + ": " + reason + ".", cause);
    }
}
