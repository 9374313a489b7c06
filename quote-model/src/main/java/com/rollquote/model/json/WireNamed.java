package com.rollquote.model.json;

import com.fasterxml.jackson.annotation.JsonValue;

/** An enum that JSON spells in lower camel case: {@code FROM_LEFT} is {@code fromLeft}. */
public interface WireNamed {
    String name();

    @JsonValue
    default String wireName() {
        StringBuilder spelt = new StringBuilder();
        boolean startsWord = false;
        for (char letter : name().toCharArray()) {
            if (letter != '_') {
                spelt.append(startsWord ? letter : Character.toLowerCase(letter));
            }
            startsWord = letter == '_';
        }
        return spelt.toString();
    }
}
