package com.rollquote.model.reading;

import static com.rollquote.model.Requests.faultsOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.Requests;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Corners;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.HangingRules;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.Layout;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Terms;
import com.rollquote.model.request.WallpaperRequest;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallpaperReaderTest {
    private static final String PAPER = "{'rollWidth': 0.53, 'rollLength': 10.05}";
    private static final String WALL = "{'width': 3, 'height': 2.4}";

    private static String request(String product, String wall, String more) {
        return "{'kind': 'wallpaper', 'unit': 'm', 'products': [%s], 'rooms': [{'walls': [%s]}]%s}"
                .formatted(product, wall, more);
    }

    private static void assertOnlyFault(String json, String pointer, String words) {
        assertThat(faultsOf(json)).singleElement().satisfies(fault -> {
            assertThat(fault.pointer()).isEqualTo(pointer);
            assertThat(fault.detail()).contains(words);
        });
    }

    @Test
    void fillsInTheDefaults() {
        WallpaperRequest request = (WallpaperRequest) Requests.read(request(
                "{'rollWidth': 0.53, 'rollLength': 10, 'match': 'offset', 'repeat': 0.64}", WALL, ", 'trim': null"));

        assertThat(request.terms()).isEqualTo(new Terms(Unit.M, null, Duration.ofSeconds(5), Length.millimetres(1)));
        assertThat(request.rules())
                .isEqualTo(new HangingRules(Length.millimetres(100), Corners.CUT, RollStart.UNKNOWN, Layout.FROM_LEFT));
        assertThat(request.products().get(0).offset()).isEqualTo(Length.millimetres(320));
    }

    @ParameterizedTest
    @CsvSource({"mm, 914.4", "cm, 91.44", "m, 0.9144", "in, 36", "ft, 3", "yd, 1", "m, 0.9144000004", "m, 0.9143999995"
    })
    void everyUnitIsExactToTheNanometre(String unit, String yard) {
        String json = request("{'rollWidth': 1, 'rollLength': 5000}", "{'width': %s, 'height': 1}".formatted(yard), "");
        WallpaperRequest request = (WallpaperRequest) Requests.read(json.replace("'m'", "'" + unit + "'"));

        assertThat(request.rooms().get(0).walls().get(0).width()).isEqualTo(new Length(914_400_000));
    }

    @Test
    void findsEveryFaultInOnePass() {
        String json = request(
                "{'rollWidth': 0.53, 'rollLength': 10, 'price': {'amount': '-1', 'currency': 'euro', 'per': 'roll'}}",
                "{'width': -3, 'height': 11, 'a/b': 1}, {'height': 2}, 7",
                ", 'timeLimitSeconds': 181");

        assertThat(faultsOf(json))
                .extracting(Fault::pointer)
                .containsExactlyInAnyOrder(
                        "/timeLimitSeconds",
                        "/products/0/price/amount",
                        "/products/0/price/currency",
                        "/rooms/0/walls/0/a~1b",
                        "/rooms/0/walls/0/width",
                        "/rooms/0/walls/0/height",
                        "/rooms/0/walls/1/width",
                        "/rooms/0/walls/2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'width': -3, 'height': 2                    | /width       | width is -3
            'width': 0, 'height': 2                     | /width       | from 0.01 mm to 10 km
            'width': 10001, 'height': 2                 | /width       | from 0.01 mm to 10 km
            'width': 1e999999999, 'height': 2           | /width       | from 0.01 mm to 10 km
            'width': 1e-999999999, 'height': 2          | /width       | from 0.01 mm to 10 km
            'width': true, 'height': 2                  | /width       | width is true
            'width': 3                                  | /height      | height is missing
            'width': 3, 'height': 9.96                  | /height      | must fit in the 10.05 m
            'width': 3, 'height': 2, 'heightRight': 10  | /heightRight | heightRight is 10 m
            'width': 3, 'height': 2, 'opening': []      | /opening     | Did you mean "openings"?
            'width': 3, 'height': 2, 'product': 'fern'  | /product     | none has an id
            'width': 3, 'height': 2, 'name': 'a\\u0000' | /name        | on one line
            """)
    void namesTheFaultOfAWall(String fields, String pointer, String words) {
        assertOnlyFault(request(PAPER, "{" + fields + "}", ""), "/rooms/0/walls/0" + pointer, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'width': 3.1, 'height': 1                           | /width  | at most the wall's width, 3 m
            'width': 1, 'height': 2.5                           | /height | at most the wall's height, 2.4 m
            'width': 1, 'height': 1, 'left': 1                  | /bottom | both left and bottom
            'width': 1, 'height': 1, 'left': 2.5, 'bottom': 0   | ``      | right edge is at 3.5 m
            'width': 1, 'height': 1, 'left': 0, 'bottom': 0.5   | ``      | height there, 1.2 m
            """)
    void namesTheFaultOfAnOpening(String fields, String pointer, String words) {
        String wall = "{'width': 3, 'height': 1.2, 'heightRight': 2.4, 'openings': [{" + fields + "}]}";
        assertOnlyFault(request(PAPER, wall, ""), "/rooms/0/walls/0/openings/0" + pointer, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'match': 'straight'                                | /repeat | a straight match needs
            'match': 'half'                                    | /match  | one of free, straight, offset
            'repeat': 0.64                                     | /match  | though repeat is given
            'match': 'straight', 'repeat': 64                  | /repeat | less than the roll's length
            'match': 'straight', 'repeat': 0.6, 'offset': 0.3  | /offset | set match to offset
            """)
    void namesTheFaultOfAProduct(String fields, String pointer, String words) {
        assertOnlyFault(
                request("{'rollWidth': 0.53, 'rollLength': 10, " + fields + "}", WALL, ""),
                "/products/0" + pointer,
                words);
    }

    @Test
    void anUnknownRollStartLeavesLessForATallWall() {
        String paper = "{'rollWidth': 0.53, 'rollLength': 10, 'match': 'straight', 'repeat': 0.5}";
        String wall = "{'width': 1, 'height': 9.9}";

        assertOnlyFault(request(paper, wall, ""), "/rooms/0/walls/0/height", "9.5 m");
        assertThat(Requests.read(request(paper, wall, ", 'rollStart': 'aligned'"))
                        .kind())
                .isEqualTo(Kind.WALLPAPER);
    }

    @Test
    void productsShareOneCurrencyAndNoId() {
        String paper =
                "{'id': 'a', 'rollWidth': 1, 'rollLength': 10, 'price': {'amount': 5, 'currency': '%s', 'per': 'm'}}";

        assertThat(faultsOf(request(paper.formatted("EUR") + ", " + paper.formatted("GBP"), WALL, "")))
                .extracting(Fault::pointer)
                .containsExactly("/products/1/id", "/products/1/price/currency");
    }

    @Test
    void anUnknownUnitOrKindCausesNoOtherFault() {
        assertOnlyFault(
                request(PAPER, "{'width': 30000, 'height': 2400}", "").replace("'m'", "'cubit'"), "/unit", "mm, cm");
        assertOnlyFault(request(PAPER, WALL, "").replace("wallpaper", "paint"), "/kind", "wallpaper");
        assertOnlyFault("[]", "", "must be an object");
    }

    @Test
    void namesTheLimitThatIsPassed() {
        assertOnlyFault(request(PAPER, (WALL + ",").repeat(100) + WALL, ""), "/rooms/0/walls", "limit is 100");
        assertOnlyFault(
                request("{'rollWidth': 0.1, 'rollLength': 10}", "{'width': 2000.1, 'height': 2}", ""),
                "/rooms",
                "20,001 strips, but the limit is 20,000");
    }

    @Test
    void countsTheFaultsThatItDoesNotList() {
        String unknownFields =
                IntStream.range(0, 1_500).mapToObj(i -> ", 'x" + i + "': 1").collect(Collectors.joining());

        assertThat(faultsOf(request(PAPER, WALL, unknownFields)))
                .hasSize(1_001)
                .last()
                .satisfies(fault -> assertThat(fault.detail()).startsWith("500 more faults"));
    }
}
