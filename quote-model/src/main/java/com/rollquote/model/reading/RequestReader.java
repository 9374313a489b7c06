package com.rollquote.model.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.Terms;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Turns a request's JSON into a {@link QuoteRequest}, or refuses it with every fault. */
public final class RequestReader {
    private static final List<String> COMMON_FIELDS =
            List.of("kind", "unit", "products", "reference", "timeLimitSeconds", "resolution");
    private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(5);
    private static final BigDecimal LEAST_SECONDS = new BigDecimal("0.1");
    private static final BigDecimal MOST_SECONDS = new BigDecimal("180");

    private RequestReader() {}

    /** Reads a request as {@link RequestJson#canonical} stored it. */
    public static QuoteRequest read(String json) {
        return read(RequestJson.parseCanonical(json));
    }

    /**
     * Reads a request as a caller sent it.
     *
     * @throws RefusalException if it cannot be quoted
     */
    public static QuoteRequest read(JsonNode json) {
        Faults faults = new Faults();
        Value root = new Value(json, "", "The request", faults);
        if (!json.isObject()) {
            root.refuseAsNot("an object with kind, unit and products", root);
            faults.throwIfAny();
        }
        Value kindValue = root.field("kind");
        Kind kind = kindValue.oneOf(List.of(Kind.values()));
        LengthReader lengths = new LengthReader(root.field("unit"));
        Terms terms = terms(root, lengths);
        if (!kindValue.isSound()) {
            // The kind decides what the other fields mean.
            faults.throwIfAny();
        }
        KindReader reader = switch (kind) {
            case WALLPAPER -> new WallpaperReader(lengths);
            case STRIPS -> new CutListReader(lengths);
            case PIECES -> new PiecesReader(lengths);
            case WRAPPING -> new WrappingReader(lengths);
            case FLOORING -> new FlooringReader(lengths);
            case COVERING -> new CoveringReader(lengths);
        };
        root.isObjectOf(
                Stream.concat(COMMON_FIELDS.stream(), reader.fields().stream()).toList());
        QuoteRequest request = reader.read(root, terms);
        faults.throwIfAny();
        return request;
    }

    private static Terms terms(Value root, LengthReader lengths) {
        Unit unit = lengths.unit();
        Length defaultResolution = unit.isImperial() ? Unit.IN.one().dividedBy(16) : Unit.MM.one();
        return new Terms(
                unit,
                root.field("reference").optionalText(),
                timeLimit(root.field("timeLimitSeconds")),
                lengths.positiveOr(root.field("resolution"), defaultResolution));
    }

    private static Duration timeLimit(Value seconds) {
        if (!seconds.isGiven()) {
            return DEFAULT_TIME_LIMIT;
        }
        return Duration.ofMillis(
                seconds.number(LEAST_SECONDS, MOST_SECONDS).movePointRight(3).longValue());
    }
}
