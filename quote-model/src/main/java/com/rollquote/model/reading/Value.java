package com.rollquote.model.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.model.json.WireNamed;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value of a request, present or not. Reading a faulty one records the fault and gives a stand-in, so that one pass
 * finds every fault; checks across values ask {@link #isSound} first.
 */
final class Value {
    private static final int MOST_SHOWN = 60;

    private final JsonNode json;
    private final String pointer;
    private final String name;
    private final Faults faults;

    Value(JsonNode json, String pointer, String name, Faults faults) {
        this.json = json;
        this.pointer = pointer;
        this.name = name;
        this.faults = faults;
    }

    JsonNode json() {
        return json;
    }

    String name() {
        return name;
    }

    /** Generated clients send null for what they leave out. */
    boolean isGiven() {
        return !json.isMissingNode() && !json.isNull();
    }

    boolean isSound() {
        return faults.isSound(pointer);
    }

    Value field(String field) {
        String token = field.replace("~", "~0").replace("/", "~1");
        return new Value(json.path(field), pointer + "/" + token, field, faults);
    }

    Value element(int index) {
        return new Value(json.path(index), pointer + "/" + index, name + "[" + index + "]", faults);
    }

    /** Its place in the request as a plan gives it, such as {@code pieces/3}. */
    String source() {
        return pointer.substring(1);
    }

    /** The name that this entry of a list was given, in quotes and after a prefix; nothing if it has none. */
    String named(String prefix) {
        Value given = field("name");
        return given.json.isTextual() ? prefix + given.shown() : "";
    }

    /** Records a fault that leaves the value itself fit for other checks. */
    void report(String detail) {
        faults.add(pointer, detail);
    }

    /** Records a fault that makes the value unfit for other checks. */
    void refuse(String detail) {
        report(detail);
        markUnsound();
    }

    void markUnsound() {
        faults.markUnsound(pointer);
    }

    <T> T refuseAsNot(String expected, T standIn) {
        refuse(
                isGiven()
                        ? name + " is " + shown() + ", but must be " + expected + "."
                        : name + " is missing. Give " + expected + ".");
        return standIn;
    }

    String shown() {
        if (json.isContainerNode()) {
            return json.isObject() ? "an object" : json.isEmpty() ? "an empty list" : "a list";
        }
        // Unescaped, so that 8' 6" reads as it was typed.
        String text =
                json.isTextual() && isPrintable(json.textValue()) ? '"' + json.textValue() + '"' : json.toString();
        return text.codePointCount(0, text.length()) <= MOST_SHOWN
                ? text
                : text.substring(0, text.offsetByCodePoints(0, MOST_SHOWN)) + "…";
    }

    @Nullable
    String optionalText() {
        if (!isGiven() || !isSound()) {
            return null;
        }
        if (json.isTextual() && json.textValue().length() <= Limits.TEXT_CHARACTERS && isPrintable(json.textValue())) {
            return json.textValue();
        }
        return refuseAsNot("text of up to " + Limits.TEXT_CHARACTERS + " characters on one line", "");
    }

    /** False if left out. */
    boolean flag() {
        return (!isGiven() || json.isBoolean()) ? json.booleanValue() : refuseAsNot("true or false", false);
    }

    BigDecimal number(BigDecimal least, BigDecimal most) {
        return isNumberWithin(least, most)
                ? json.decimalValue()
                : refuseAsNot("a number from " + least + " to " + most, least);
    }

    int wholeNumber(int least, int most) {
        boolean isWhole = isNumberWithin(BigDecimal.valueOf(least), BigDecimal.valueOf(most))
                && json.decimalValue().stripTrailingZeros().scale() <= 0;
        return isWhole
                ? json.intValue()
                : refuseAsNot(String.format(Locale.ROOT, "a whole number from %,d to %,d", least, most), least);
    }

    int wholeNumberOr(int fallback, int least, int most) {
        return isGiven() ? wholeNumber(least, most) : fallback;
    }

    boolean isNumberWithin(BigDecimal least, BigDecimal most) {
        return json.isNumber()
                && json.decimalValue().compareTo(least) >= 0
                && json.decimalValue().compareTo(most) <= 0;
    }

    <E extends Enum<E> & WireNamed> E oneOf(List<E> accepted) {
        for (E choice : accepted) {
            if (choice.wireName().equals(json.textValue())) {
                return choice;
            }
        }
        String names = accepted.stream().map(choice -> choice.wireName()).collect(Collectors.joining(", "));
        return refuseAsNot("one of " + names, accepted.get(0));
    }

    <E extends Enum<E> & WireNamed> E oneOfOr(E fallback) {
        return isGiven() ? oneOf(List.of(fallback.getDeclaringClass().getEnumConstants())) : fallback;
    }

    /** The elements of a list that may be left out. */
    List<Value> optionalElements(int most) {
        return !isGiven() || (json.isArray() && json.isEmpty()) ? List.of() : elements(most);
    }

    List<Value> elements(int most) {
        if (!json.isArray() || json.isEmpty()) {
            return refuseAsNot("a list with at least one entry", List.of());
        }
        if (json.size() > most) {
            refuse(String.format(Locale.ROOT, "%s has %,d entries, but the limit is %,d.", name, json.size(), most));
            return List.of();
        }
        return IntStream.range(0, json.size()).mapToObj(this::element).toList();
    }

    /** The elements of a list whose length is checked later. They come one at a time, as there may be a million. */
    Stream<Value> anyElements() {
        return json.isArray() && !json.isEmpty()
                ? IntStream.range(0, json.size()).mapToObj(this::element)
                : elements(0).stream();
    }

    /** Whether this is an object. Each field that is not among the known ones is a fault. */
    boolean isObjectOf(List<String> knownFields) {
        if (!json.isObject()) {
            return refuseAsNot("an object with the fields " + String.join(", ", knownFields), false);
        }
        json.fieldNames().forEachRemaining(field -> {
            if (!knownFields.contains(field)) {
                field(field).report(UnknownField.explain(field, knownFields));
            }
        });
        if (knownFields.contains("name")) {
            field("name").optionalText();
        }
        return true;
    }

    private static boolean isPrintable(String text) {
        return text.codePoints()
                .noneMatch(point -> Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE);
    }
}
