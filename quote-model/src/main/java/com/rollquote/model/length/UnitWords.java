package com.rollquote.model.length;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What people write for each unit, in lower case. */
final class UnitWords {
    private static final Map<Unit, List<String>> WORDS = Map.of(
            Unit.MM, List.of("mm", "мм", "millimetre", "millimetres", "millimeter", "millimeters"),
            Unit.CM, List.of("cm", "cms", "см", "centimetre", "centimetres", "centimeter", "centimeters"),
            Unit.M, List.of("m", "м", "mtr", "mtrs", "metre", "metres", "meter", "meters"),
            Unit.IN, List.of("in", "\"", "ins", "inch", "inches"),
            Unit.FT, List.of("ft", "'", "foot", "feet"),
            Unit.YD, List.of("yd", "yds", "yard", "yards"));

    private UnitWords() {}

    static Unit unitOf(String word) {
        return Stream.of(Unit.values())
                .filter(unit -> WORDS.getOrDefault(unit, List.of()).contains(word))
                .findFirst()
                .orElseThrow(() -> new UnreadableLengthException(
                        "has the unknown unit \"" + word + "\". Use mm, cm, m, in, ft or yd"));
    }
}
