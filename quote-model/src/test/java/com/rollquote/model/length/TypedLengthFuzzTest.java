package com.rollquote.model.length;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TypedLengthFuzzTest {
    private static final List<String> FRAGMENTS = List.of(
            "0",
            "1",
            "2",
            "6",
            "12",
            "60",
            "200",
            "999999999999999999999",
            "1/2",
            "0/0",
            "3/4",
            ".",
            ",",
            "/",
            "-",
            " ",
            " ",
            " and ",
            "'",
            "\"",
            "''",
            "m",
            "cm",
            "mm",
            "ft",
            "in",
            "yd",
            "feet",
            "м",
            "e",
            "E9",
            "+",
            "½",
            "⅞",
            "²",
            "¹⁄₂",
            "′",
            "″",
            "—",
            "２",
            "٣",
            "İ",
            "ﷺ",
            "\u00a0",
            Character.toString(0x200b),
            "\ud800",
            "\0",
            "\n");

    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anyTextIsALengthOrIsRefusedWithAReason() {
        Random random = new Random(Long.getLong("fuzz.seed", 1));
        int rounds = Integer.getInteger("fuzz.rounds", 30_000);
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            String text = random.ints(random.nextInt(1, random.nextBoolean() ? 6 : 40), 0, FRAGMENTS.size())
                    .mapToObj(FRAGMENTS::get)
                    .collect(Collectors.joining());
            Unit unit = List.of(Unit.values()).get(random.nextInt(Unit.values().length));
            try {
                assertThat(TypedLength.read(text, unit).nanometres()).as(text).isNotNegative();
                read++;
            } catch (UnreadableLengthException refusal) {
                assertThat(refusal.getMessage()).as(text).isNotBlank();
            } catch (RuntimeException e) {
                throw new AssertionError("Reading <" + text + "> in " + unit, e);
            }
        }
        assertThat(read).as("the texts that were lengths").isBetween(rounds / 100, rounds / 2);
    }
}
