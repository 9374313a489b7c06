package com.rollquote.stack.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.length.TypedLength;
import com.rollquote.model.length.Unit;
import com.rollquote.model.length.UnreadableLengthException;
import com.rollquote.stack.browser.Chromium;
import com.rollquote.stack.browser.Screen;
import com.rollquote.stack.browser.SharedChromium;
import com.rollquote.stack.browser.Visit;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The pages read lengths for themselves, to draw as people type. They must read them as the gateway does. */
@ExtendWith({SharedStack.class, SharedChromium.class})
class LengthsIT {
    private static final int TEXTS = 20_000;
    private static final String REFUSED = "refused";
    private static final List<String> NUMBERS = List.of(
            "0", "2", "8", "11", "60", "200", "2,6", "2.625", "1,200", "1 200", "1.200,5", "1,200.5", ".5", "1/2",
            "3/2", "6 3/4", "6-3/4", "20½", "⅞", "¹⁄₂", "２");
    private static final List<String> BETWEEN = List.of(
            "",
            " ",
            "-",
            "—",
            "m",
            " m ",
            " CM",
            "mm",
            " м",
            "'",
            "’ ",
            "′-",
            "\"",
            "″",
            "''",
            " ft ",
            " feet, ",
            " in.",
            " inches",
            " yd",
            " metres and ",
            " Meter",
            "²",
            "x",
            "\u00a0");

    @Test
    void thePagesReadWhatTheGatewayReadsAndRefuseWhatItRefuses(TestStack stack, Chromium chromium) {
        Random random = new Random(1);
        List<List<String>> typed = Stream.generate(() -> List.of(
                        text(random), pick(List.of(Unit.values()), random).wireName()))
                .limit(TEXTS)
                .toList();

        List<String> inThePage = inThePage(stack, chromium, """
                async (typed) => {
                  const { readLength } = await import('/assets/length/typed.js');
                  return typed.map(([text, unit]) => String(readLength(text, unit).nanometres ?? 'refused'));
                }""", typed);

        IntStream.range(0, TEXTS)
                .forEach(index -> assertThat(inThePage.get(index))
                        .as("%s", typed.get(index))
                        .isEqualTo(atTheGateway(typed.get(index))));
        assertThat(Collections.frequency(inThePage, REFUSED)).isBetween(TEXTS / 5, TEXTS * 4 / 5);
    }

    @Test
    void inchesShowAsATapeReadsAndNeverShort(TestStack stack, Chromium chromium) {
        List<String> shown = inThePage(stack, chromium, """
                async (inches) => {
                  const { showMeasure } = await import('/assets/length/shown.js');
                  return [...inches.map((each) => showMeasure(each, 'in')), showMeasure(8.583333, 'ft'), showMeasure(47.99, 'in', 'down')];
                }""", List.of(102.5, 47.99, 0.3125, 6.01, 12.25));

        assertThat(shown)
                .map(reading -> reading.replace('\u00a0', ' '))
                .containsExactly("8' 6 1/2\"", "4'", "5/16\"", "6 1/16\"", "1' 0 1/4\"", "8' 7\"", "3' 11 15/16\"");
    }

    private static List<String> inThePage(TestStack stack, Chromium chromium, String function, List<?> argument) {
        try (Visit visit = chromium.visit(Screen.DESKTOP)) {
            Object results = visit.open(stack.api().address().resolve("/")).evaluate(function, argument);
            return ((List<?>) results).stream().map(String::valueOf).toList();
        }
    }

    private static String atTheGateway(List<String> typed) {
        try {
            return Long.toString(
                    TypedLength.read(typed.get(0), Unit.valueOf(typed.get(1).toUpperCase(Locale.ROOT)))
                            .nanometres());
        } catch (UnreadableLengthException refusal) {
            return REFUSED;
        }
    }

    private static String text(Random random) {
        String first = pick(NUMBERS, random) + pick(BETWEEN, random);
        return random.nextBoolean() ? first : first + pick(NUMBERS, random) + pick(BETWEEN, random);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
