package com.rollquote.stack.quoting;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Small pieces of English that the parts of a printout share. */
final class Wording {
    private Wording() {}

    /** A JSON number with no exponent and no trailing zeros. */
    static String number(JsonNode number) {
        return number(number.decimalValue());
    }

    static String number(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** To two decimals, which is as finely as anyone measures out underlay. */
    static String roundedUp(JsonNode number) {
        return number(number.decimalValue().setScale(2, RoundingMode.CEILING));
    }

    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String money(JsonNode money) {
        return money.path("amount").asText() + " " + money.path("currency").asText();
    }

    /** The name that the request gave an entry of a list, or else its place counted from one, as in "wall 3". */
    static String nameOf(JsonNode list, int index, String noun) {
        JsonNode entry = list.path(index);
        return entry.path("name").asText(entry.path("id").asText(noun + " " + (index + 1)));
    }
}
