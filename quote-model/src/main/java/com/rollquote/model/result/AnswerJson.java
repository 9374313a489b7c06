package com.rollquote.model.result;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes results as callers see them: lengths in the request's unit, and the plan's fields beside the summary's. */
final class AnswerJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .addModule(new SimpleModule().addSerializer(Length.class, new LengthInUnit()))
            .addMixIn(Plan.class, Untagged.class)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
            .defaultPropertyInclusion(JsonInclude.Value.ALL_NON_NULL)
            .build();

    private AnswerJson() {}

    static String summary(Summary summary, Unit unit) {
        return write(summary, unit);
    }

    /** Takes a plan, or the record that stands for it in an answer. */
    static String result(Summary summary, Object plan, Unit unit) {
        return write(new Result(summary, plan), unit);
    }

    private static String write(Object value, Unit unit) {
        try {
            return MAPPER.writer().withAttribute(Unit.class, unit).writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Result(
            @JsonUnwrapped Summary summary, @JsonUnwrapped Object plan) {}

    /** A caller has the kind from the quote, and the chosen product from the summary. */
    @JsonIgnoreProperties("product")
    @JsonTypeInfo(use = JsonTypeInfo.Id.NONE)
    private interface Untagged {}

    private static final class LengthInUnit extends JsonSerializer<Length> {
        @Override
        public void serialize(Length length, JsonGenerator json, SerializerProvider context) throws IOException {
            json.writeNumber(((Unit) context.getAttribute(Unit.class)).measure(length));
        }
    }
}
