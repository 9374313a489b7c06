package com.rollquote.model.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Requests;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.solving.Solution;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AppraisalTest {
    private static Appraisal threeRolls(String price, long bound) {
        QuoteRequest request = Requests.read("""
                {'kind': 'wallpaper', 'unit': 'ft', 'trim': 0, 'rooms': [{'walls': [{'width': 6, 'height': 20}]}],
                 'products': [{'id': 'fern', 'rollWidth': 2, 'rollLength': 33, 'price': %s}]}""".formatted(price));
        Length foot = Unit.FT.one();
        List<HungStrip> strips = IntStream.range(0, 3)
                .mapToObj(column -> new HungStrip(
                        new WallStrip(
                                0,
                                0,
                                column,
                                foot.times(2L * column),
                                foot.times(2L * column + 2),
                                Length.ZERO,
                                foot.times(20),
                                Length.ZERO,
                                foot.times(20)),
                        0,
                        column,
                        Length.ZERO))
                .toList();
        Solution solution = new Solution(new WallpaperPlan(strips), Map.of(0, bound), List.of("A note."), true, null);
        return Appraisal.of(request, solution, Duration.ofMillis(4));
    }

    @ParameterizedTest
    @CsvSource({
        "24.90, EUR, roll, 74.70",
        "0.335, EUR, roll, 1.01",
        "1, USD, ft, 99.00",
        "1, USD, yd, 33.00",
        "10, EUR, m, 301.75",
        "1, USD, ft2, 198.00",
        "1, GBP, yd2, 22.00",
        "100, JPY, m2, 1839",
        "1, KWD, m2, 18.395"
    })
    void pricesRoundHalfUpToTheSmallestUnit(String amount, String currency, String per, String total) {
        String price = "{'amount': '%s', 'currency': '%s', 'per': '%s'}".formatted(amount, currency, per);

        assertThat(threeRolls(price, 3).summary().total())
                .isEqualTo(new Money(new BigDecimal(total), Currency.getInstance(currency)));
    }

    @Test
    void optimalOnlyWhenTheBoundIsMet() {
        assertThat(threeRolls("null", 3).summary().verdict()).isEqualTo(Verdict.OPTIMAL);
        assertThat(threeRolls("null", 2).summary().verdict()).isEqualTo(Verdict.FEASIBLE);
    }

    @Test
    void withoutPricesThereIsNoTotal() {
        assertThat(threeRolls("null", 3).summaryJson()).doesNotContain("price", "total", "strips");
    }

    @Test
    void theResultHasTheContractsFieldsInTheRequestsUnit() {
        String json = threeRolls("{'amount': '10', 'currency': 'EUR', 'per': 'roll'}", 3)
                .resultJson();

        assertThat(json.replace('"', '\''))
                .startsWith("{'verdict':'optimal','objective':{'measure':'rolls','value':3,'lowerBound':3},"
                        + "'order':[{'product':0,'productId':'fern','quantity':3,'unit':'roll','saleSteps':3,"
                        + "'price':{'amount':'30.00','currency':'EUR'}}],'total':{'amount':'30.00','currency':'EUR'},"
                        + "'wastePercent':39.4,'solveSeconds':0.0040,'notes':['A note.'],"
                        + "'strips':[{'room':0,'wall':0,'column':0,'left':0,'right':2,'bottom':0,'top':20,'saved':0,"
                        + "'length':20,'product':0,'roll':0,'start':0},");
    }
}
