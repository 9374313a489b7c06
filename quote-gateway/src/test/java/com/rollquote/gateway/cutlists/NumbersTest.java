package com.rollquote.gateway.cutlists;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.length.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MM | 1.234   | 880,5     | 1234
            MM | 1,234   | 880.5     | 1234
            MM | 1,234   | 1,000,000 | 1234
            MM | 880.000 | 2100.500  | 880
            CM | 210,125 | 0,125     | 210.125
            M  | 2,125   | 2,5       | 2.125
            M  | 2,125   | 3         | 2.125
            M  | 2.125   | 3         | 2.125
            IN | 96.125  | 48        | 96.125
            IN | 1,200   | 48.5      | 1200
            """)
    void theFileSettlesWhatOneCellCannot(Unit unit, String cell, String other, String length) {
        assertThat(Lists.read("name;length\na;" + cell + "\nb;" + other, unit)
                        .items()
                        .get(0)
                        .length())
                .hasToString(length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mm | 1.234 | 880
            mm | 1,234 | 880
            mm | 1,234 | 2,10 m
            mm | 2.100 | 880.5
            m  | 1.234 | 2,5
            """)
    void otherwiseItAsks(String unit, String cell, String other) {
        assertThat(Lists.faults("name;length (" + unit + ")\na;" + cell + "\nb;" + other))
                .singleElement()
                .asString()
                .startsWith("Row 2: length is \"" + cell + "\", which could mean ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,200   | 880   | 1200
            1 200   | 880   | 1200
            1.000   | 880,5 | 1000
            1.000   | 880.5 | 1
            1.200,0 | 880   | 1200
            12,00   | 880   | 12
            1.2E+01 | 880   | 12
            """)
    void readsQuantities(String cell, String length, int quantity) {
        assertThat(Lists.items("qty;length\n" + cell + ";" + length))
                .singleElement()
                .asString()
                .endsWith("*" + quantity);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "2.5", "1.000", "3 m", "2-3", "many", "1000001", "9e99"})
    void refusesOtherQuantities(String cell) {
        assertThat(Lists.faults("qty;length\n" + cell + ";880"))
                .singleElement()
                .asString()
                .startsWith("Row 2: quantity is \"" + cell + "\", which ");
    }

    @Property(tries = 200, seed = "7")
    void aLengthSentBackIsTheFilesToTheNanometre(
            @ForAll @LongRange(min = 10_000, max = 10_000_000_000_000L) long nanometres, @ForAll Unit unit) {
        BigDecimal length = Lists.read(
                        "length\n" + BigDecimal.valueOf(nanometres, 6).toPlainString() + " mm", unit)
                .items()
                .get(0)
                .length();

        BigDecimal sentBack = length.multiply(unit.one().toDecimal());
        assertThat(sentBack).isGreaterThanOrEqualTo(BigDecimal.valueOf(nanometres));
        assertThat(sentBack.setScale(0, RoundingMode.HALF_UP).longValueExact()).isEqualTo(nanometres);
    }
}
