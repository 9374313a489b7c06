package com.rollquote.gateway.http;

import java.util.Arrays;
import java.util.List;

/** A quote's {@code ETag}, which is its revision. */
public record EntityTag(int revision) {
    public String header() {
        return "\"" + revision + "\"";
    }

    /** Compares weakly, as {@code If-None-Match} does: a proxy that compresses the answer weakens its tag. */
    public boolean isAmong(List<String> ifNoneMatchHeaders) {
        return ifNoneMatchHeaders.stream()
                .flatMap(tags -> Arrays.stream(tags.split(",", -1)))
                .map(String::strip)
                .anyMatch(tag -> tag.equals("*") || tag.equals(header()) || tag.equals("W/" + header()));
    }
}
