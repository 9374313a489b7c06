package com.rollquote.stack.access;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys of the gateway under test, and one that it lacks. */
enum Key {
    WRONG(""),
    PUBLIC("north:public"),
    CHECKOUT("north:checkout"),
    STAFF("north:staff"),
    OTHER_STORE("south:staff"),
    OPS("head office:ops");

    /** Part of every secret, to search for. */
    static final String MARK = "hush-hush";

    private final String grant;

    Key(String grant) {
        this.grant = grant;
    }

    static String setting() {
        return Stream.of(values())
                .filter(key -> key != WRONG)
                .map(key -> key.grant + ":" + key.secret())
                .collect(Collectors.joining(","));
    }

    /** With characters that the list's syntax or an expansion of settings could trip over. */
    String secret() {
        return "${" + name() + "}:" + MARK;
    }

    String[] header(String... more) {
        return Stream.concat(Stream.of("Authorization", "Bearer " + secret()), Stream.of(more))
                .toArray(String[]::new);
    }
}
