package com.rollquote.cutstock.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.plan.CutListPlan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutListQuotingTest {
    private static Quoted quote(String products, String strips) {
        return Quoted.of(
                "{'kind': 'strips', 'unit': 'cm', 'products': [%s], 'strips': [%s]}".formatted(products, strips));
    }

    private static String roll(int length, int euros) {
        return "{'rollLength': %d, 'price': {'amount': %d, 'currency': 'EUR', 'per': 'roll'}}".formatted(length, euros);
    }

    @ParameterizedTest
    @CsvSource({"104, 1", "103, 2"})
    void aKerfIsLostBetweenCutsOnly(int rollLength, long rolls) {
        assertThat(quote("{'rollLength': %d, 'kerf': 1}".formatted(rollLength), "{'length': 20, 'quantity': 5}")
                        .provenRolls())
                .isEqualTo(rolls);
    }

    @Test
    void alternativesAreRankedByPriceOnlyIfAllHaveOne() {
        String strips = "{'length': 50, 'quantity': 4}";
        String priced = roll(100, 10) + ", " + roll(300, 19);

        assertThat(quote(priced, strips).summary().product()).isEqualTo(1);
        assertThat(quote(priced + ", {'rollLength': 90}", strips).summary().product())
                .isEqualTo(0);
    }

    @Test
    void aRollThatIsTooShortIsLeftOutWithANote() {
        Quoted quoted = quote("{'id': 'small', 'rollLength': 40}, {'rollLength': 500}", "{'length': 50}");

        assertThat(quoted.provenRolls()).isEqualTo(1);
        assertThat(quoted.summary().notes()).singleElement().asString().contains("Too short", "\"small\"");
    }

    @Test
    void thePlanOfAMillionStripsStaysSmall() {
        Quoted quoted =
                quote("{'rollLength': 100}", "{'length': 60, 'quantity': 500000}, {'length': 40, 'quantity': 500000}");

        assertThat(quoted.provenRolls()).isEqualTo(500_000);
        assertThat(((CutListPlan) quoted.solution().plan()).rolls()).hasSize(1);
    }

    @Property(seed = "1", tries = 300)
    void theOrderIsTheCheapestOfAnyRoll(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] lengths = random.ints(random.nextInt(1, 8), 10, 61).toArray();
        int[] rollLengths = random.ints(3, 60, 150).toArray();
        int[] prices = random.ints(3, 0, 12).toArray();
        List<ExhaustiveHanging.Strip> strips = IntStream.of(lengths)
                .mapToObj(length -> new ExhaustiveHanging.Strip(length, 0))
                .toList();
        long cheapest = IntStream.range(0, 3)
                .mapToLong(product ->
                        prices[product] * new ExhaustiveHanging(rollLengths[product], 0, true).fewestRolls(strips))
                .min()
                .orElseThrow();

        Quoted quoted = quote(
                IntStream.range(0, 3)
                        .mapToObj(product -> roll(rollLengths[product], prices[product]))
                        .collect(Collectors.joining(",")),
                IntStream.of(lengths)
                        .mapToObj(length -> "{'length': " + length + "}")
                        .collect(Collectors.joining(",")));

        assertThat(quoted.provenRolls() * prices[quoted.summary().product()]).isEqualTo(cheapest);
    }
}
