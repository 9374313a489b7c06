package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.TypedLength;
import com.rollquote.model.length.Unit;
import com.rollquote.model.length.UnreadableLengthException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A unit that stands without a number: in a heading, a title or a cell of its own. */
final class UnitName {
    private static final Pattern ALONE = Pattern.compile("[(\\[]? ?(?:in )?(\\p{L}{1,12}|['\"])\\.? ?[)\\]]?");

    /** "All sizes in cm", "Unit: cm" or "Sizes (cm)", but neither "10 m rolls" nor "shed in yard". */
    private static final Pattern STATED = Pattern.compile(
            "(?:(?<!\\p{L})(?:in|en|в|units?|einheit)[ :=]+|[(\\[])(?!yard\\b)(\\p{L}+)(?= ?([)\\].,;:]|$))");

    private static final Map<String, Unit> FOREIGN =
            Map.of("zoll", Unit.IN, "pouces", Unit.IN, "metern", Unit.M, "metros", Unit.M, "metri", Unit.M);

    private UnitName() {}

    static Optional<Unit> of(String text) {
        Matcher alone = ALONE.matcher(Spelling.plain(text));
        if (!alone.matches()) {
            return Optional.empty();
        }
        try {
            Length one = TypedLength.read("1 " + alone.group(1), Unit.MM);
            return Stream.of(Unit.values())
                    .filter(unit -> unit.one().equals(one))
                    .findFirst();
        } catch (UnreadableLengthException notInRequests) {
            return Optional.ofNullable(FOREIGN.get(alone.group(1)));
        }
    }

    static Stream<Unit> statedIn(Row title) {
        Stream<String> stated = STATED.matcher(
                        Spelling.plain(title.filledCells().collect(Collectors.joining(": "))))
                .results()
                .map(found -> found.group(1));
        return Stream.concat(stated, title.filledCells().filter(cell -> cell.length() > 1))
                .flatMap(word -> of(word).stream());
    }
}
