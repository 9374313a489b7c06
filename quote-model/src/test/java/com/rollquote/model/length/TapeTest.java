package com.rollquote.model.length;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TapeTest {
    private static final Pattern IMPERIAL =
            Pattern.compile("(?:(\\d+)' ?)?(?:(\\d+)(?![\\d/]) ?)?(?:(\\d+)/(\\d+))?\"?");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IN |  2603500000 | 8' 6 1/2"
            YD |   914400000 | 3'
            FT |  1219199999 | 4'
            IN |  2451100000 | 8' 0 1/2"
            IN |    19050000 | 3/4"
            IN |       10000 | 1/16"
            FT |           0 | 0"
            M  |  2600000001 | 2.601 m
            CM |  1371600000 | 137.16 cm
            MM |  1371600000 | 1371.6 mm
            M  |       10000 | 0.01 mm
            MM | 10000000000000 | 10000 m
            """)
    void aCutReadsAsOnTheTape(Unit unit, long nanometres, String reading) {
        assertThat(new Tape(unit).cut(new Length(nanometres))).isEqualTo(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FT |  3175000 | 1/8"
            FT | 50000000 | 50 mm
            YD |   793750 | 0.03125 in
            M  |  3175000 | 0.003175 m
            """)
    void aSettingIsNotMovedToAMark(Unit unit, long nanometres, String reading) {
        assertThat(new Tape(unit).exactly(new Length(nanometres))).isEqualTo(reading);
    }

    @Test
    void onlyCutsRoundUp() {
        Tape tape = new Tape(Unit.M);

        assertThat(tape.nearest(new Length(2_600_400_000L))).isEqualTo("2.6 m");
        assertThat(tape.atLeast(new Length(2_600_900_000L))).isEqualTo("2.6 m");
        assertThat(tape.cut(new Length(2_600_400_000L), Length.millimetres(530)))
                .isEqualTo("2.601 × 0.53 m");
        assertThat(tape.cut(Length.millimetres(2600), Length.millimetres(5))).isEqualTo("2.6 m × 5 mm");
    }

    @Property(seed = "1")
    void anImperialCutIsLessThanASixteenthOverAndNeverShort(
            @ForAll @LongRange(min = 1, max = 10_000_000_000L) long nanometres) {
        Matcher reading = IMPERIAL.matcher(new Tape(Unit.FT).cut(new Length(nanometres)));
        assertThat(reading.matches()).isTrue();

        long inches = part(reading, 2);
        long sixteenths = (part(reading, 1) * 12 + inches) * 16 + part(reading, 3) * 16 / Math.max(1, part(reading, 4));
        assertThat(inches).isLessThan(12);
        assertThat(sixteenths * 1_587_500 - nanometres).isBetween(0L, 1_587_499L);
    }

    private static long part(Matcher reading, int group) {
        return reading.group(group) == null ? 0 : Long.parseLong(reading.group(group));
    }
}
