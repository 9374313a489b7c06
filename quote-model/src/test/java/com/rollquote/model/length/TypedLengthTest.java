package com.rollquote.model.length;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedLengthTest {
    private static String read(String typed, Unit unit) {
        return unit.measure(TypedLength.read(typed, unit)).toPlainString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            8' 6"             | 102
            8'6               | 102
            8'-6"             | 102
            8' - 6"           | 102
            8’ 6”             | 102
            8′ 6″             | 102
            8‘6‘‘             | 102
            8´ 6´´            | 102
            8 FT. 6 IN.       | 102
            8 feet, 6 inches  | 102
            8 foot and 6 inch | 102
            8.5'              | 102
            8 1/2 ft          | 102
            2 yd 2 ft 6 in    | 102
            8' 6 3/4"         | 102.75
            8'6-3/4           | 102.75
            8' 6¾″            | 102.75
            8' 0.75"          | 96.75
            8' .75"           | 96.75
            8' 3/4"           | 96.75
            20½               | 20.5
            20 ½ in           | 20.5
            20¹⁄₂             | 20.5
            20–1/2"           | 20.5
            20 1 / 2          | 20.5
            ⅝                 | 0.625
            11/16             | 0.6875
            20.125            | 20.125
            1/3 yd            | 12
            1,200.5           | 1200.5
            """)
    void readsFeetAndInches(String typed, String inches) {
        assertThat(read(typed, Unit.IN)).isEqualTo(inches);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2450",
                "2,45 m",
                "2.45M",
                "2.450 m",
                "245 Cm",
                "2m45",
                "2 m 45",
                "2m450",
                "2 m 45 cm",
                "2 metres, 450 mm",
                "2 450",
                "2\u00a0450\u00a0mm",
                "2\u202f450",
                "\u200e2450\t",
                "2.450,0",
                "2,450.00",
                "2450,000",
                "２４５ ㎝",
                "2,45 М",
                "245 см.",
                "2.45 meters"
            })
    void readsMetricLengths(String typed) {
        assertThat(read(typed, Unit.MM)).isEqualTo("2450");
    }

    @Test
    void aDashPartsFeetFromInchesInARequestInFeet() {
        assertThat(read("13-6", Unit.FT)).isEqualTo("13.5");
        assertThat(read("13-1 1/2", Unit.FT)).isEqualTo("13.125");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            1,200     | MM | 1.2 mm    | 1200 mm
            1.200     | MM | 1.2 mm    | 1200 mm
            2,125 cm  | M  | 2.1250 cm | 2125 cm
            2,125 m   | MM | 2.125 m   | 2125 m
            1,200"    | MM | 1.2 in    | 1200 in
            13-6      | CM | 13' 6"    | 13.6 cm
            13-6      | IN | 13' 6"    | 13.6 in
            2m6       | MM | 2.6 m     | 2.06 m
            5' 1/2    | IN | 5 1/2 ft  | 5' 1/2"
            """)
    void refusesWhatIsAmbiguousWithTwoReadingsThatCanBeTyped(String typed, Unit unit, String one, String other) {
        assertThatThrownBy(() -> TypedLength.read(typed, unit))
                .hasMessageContaining("could mean " + one + " or " + other);
        assertThat(TypedLength.read(one, unit)).isNotEqualTo(TypedLength.read(other, unit));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "m",
                "about 3",
                "-3",
                "3-",
                "1e3",
                "3 x 4",
                "3 4",
                "2 60",
                "2 m²",
                "2m2",
                "2²",
                "1/0",
                "201/2",
                "1,2,3",
                "1.2.3",
                "12,34,567",
                "1'200",
                "5' 12\"",
                "6\" 5'",
                "2 m 6 in",
                "2 m 2 m",
                "2.5 m 30 cm",
                "2 m 160 cm",
                "3 cm 5",
                "3 furlongs",
                "3-4 m",
                "2m.60",
                "5 ft-",
                "NaN",
                "١٢"
            })
    void refusesWhatIsNoLength(String typed) {
        assertThatThrownBy(() -> TypedLength.read(typed, Unit.M)).isInstanceOf(UnreadableLengthException.class);
    }

    @Property(seed = "1")
    void whatATapeShowsIsReadExactly(@ForAll @IntRange(max = 20_000) int sixteenths) {
        String typed = "%d’ %d %d/16”".formatted(sixteenths / 192, sixteenths / 16 % 12, sixteenths % 16);

        assertThat(TypedLength.read(typed, Unit.M))
                .isEqualTo(Unit.IN.one().dividedBy(16).times(sixteenths));
    }

    @Property(seed = "2", tries = 20_000)
    void anyTextIsALengthOrAClearRefusal(
            @ForAll @StringLength(max = 9) @Chars({'0', '1', '2', '9', '.', ',', ' ', '/', '-', '\'', '"', 'm', '½'})
                    String typed,
            @ForAll Unit unit) {
        try {
            assertThat(TypedLength.read(typed, unit)).isGreaterThanOrEqualTo(Length.ZERO);
        } catch (UnreadableLengthException refusal) {
            assertThat(refusal).hasMessageContaining(". ");
        }
    }
}
