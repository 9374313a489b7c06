package com.rollquote.stack.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.CutListsApi;
import org.openapitools.client.api.CutSheetsApi;
import org.openapitools.client.api.OperationsApi;
import org.openapitools.client.api.QuotesApi;
import org.openapitools.client.api.SessionApi;
import org.openapitools.client.model.Carpet;
import org.openapitools.client.model.Coordinate;
import org.openapitools.client.model.CoveringProduct;
import org.openapitools.client.model.CoveringRequest;
import org.openapitools.client.model.CoveringRoom;
import org.openapitools.client.model.CutListItem;
import org.openapitools.client.model.Door;
import org.openapitools.client.model.FloorRoom;
import org.openapitools.client.model.FlooringRequest;
import org.openapitools.client.model.Length;
import org.openapitools.client.model.Paper;
import org.openapitools.client.model.Present;
import org.openapitools.client.model.Price;
import org.openapitools.client.model.Quote;
import org.openapitools.client.model.QuoteRequest;
import org.openapitools.client.model.Result;
import org.openapitools.client.model.RollGoods;
import org.openapitools.client.model.Status;
import org.openapitools.client.model.Unit;
import org.openapitools.client.model.Wall;
import org.openapitools.client.model.Wallpaper;
import org.openapitools.client.model.WallpaperRequest;
import org.openapitools.client.model.WallpaperRoom;
import org.openapitools.client.model.WrappingRequest;

/** A checkout written against nothing but the client that is generated from the OpenAPI document. */
@ExtendWith(SharedStack.class)
class GeneratedClientIT {
    private static final String WAIT = "wait=30";

    private final ApiClient client = new ApiClient();
    private final QuotesApi quotes;

    GeneratedClientIT(TestStack stack) {
        client.updateBaseUri(stack.api().address().toString());
        quotes = new QuotesApi(client);
    }

    @Test
    void quotesWallpaperAndReadsItsRequestBack() throws ApiException {
        Quote quote = done(new QuoteRequest(alcove()));

        Result result = quote.getResult();
        assertThat(result.getVerdict()).isEqualTo(Result.VerdictEnum.OPTIMAL);
        assertThat(result.getTotal().getAmount()).isEqualTo("49.80");
        assertThat(result.getStrips())
                .hasSize(4)
                .allSatisfy(strip -> assertThat(strip.getLength()).isEqualByComparingTo("2.7"));
        assertThat(quotes.getQuoteRequest(quote.getId()).getWallpaperRequest()).isEqualTo(alcove());
        assertThat(quotes.getQuoteHistory(quote.getId()).getPoints())
                .last()
                .satisfies(point -> assertThat(point.getValue()).isEqualByComparingTo("2"));
    }

    @Test
    void quotesFlooringWithItsOptions() throws ApiException {
        FloorRoom hall = new FloorRoom().length(number("4.5")).width(new Length("150 cm"));
        FloorRoom lounge = new FloorRoom()
                .outline(List.of(corner(0, 0), corner(3, 0), corner(3, 2), corner(0, 2)))
                .addDoorsItem(new Door().from(corner(0, 0)).to(List.of(new Coordinate("80 cm"), new Coordinate("0"))));

        Result result = done(new QuoteRequest(new FlooringRequest()
                        .kind(FlooringRequest.KindEnum.FLOORING)
                        .unit(Unit.M)
                        .timeLimitSeconds(BigDecimal.ONE)
                        .seamPolicy(FlooringRequest.SeamPolicyEnum.CHEAPEST)
                        .addProductsItem(new Carpet().rollWidth(number("4")))
                        .rooms(List.of(hall, lounge))))
                .getResult();

        assertThat(result.getNetArea()).isEqualByComparingTo("12.75");
        assertThat(result.getSeams()).isNotEmpty();
        assertThat(result.getOptions()).first().satisfies(seamless -> {
            assertThat(seamless.getSeams()).isZero();
            assertThat(seamless.getPlacements())
                    .extracting(piece -> piece.getSource())
                    .containsExactlyInAnyOrder("rooms/0", "rooms/1");
        });
    }

    @Test
    void quotesACoveringAndAPresent() throws ApiException {
        Result covering = done(new QuoteRequest(new CoveringRequest()
                        .kind(CoveringRequest.KindEnum.COVERING)
                        .unit(Unit.M)
                        .addProductsItem(new CoveringProduct().rollWidth(number("2")))
                        .room(new CoveringRoom().length(number("3")).width(number("2")))))
                .getResult();
        Result wrapping = done(new QuoteRequest(new WrappingRequest()
                        .kind(WrappingRequest.KindEnum.WRAPPING)
                        .unit(Unit.CM)
                        .addProductsItem(new RollGoods().rollWidth(number("70")))
                        .addPresentsItem(new Present().length(number("45")).width(number("28")))))
                .getResult();

        assertThat(covering.getOptions())
                .singleElement()
                .satisfies(option -> assertThat(option.getPieces()).isOne());
        assertThat(wrapping.getObjective().getValue()).isEqualByComparingTo("45");
    }

    @Test
    void aRefusalCarriesItsFaults() {
        QuoteRequest request = new QuoteRequest(alcove().trim(new Length("much")));

        assertThatThrownBy(() -> quotes.createQuote(request, null, null))
                .isInstanceOfSatisfying(ApiException.class, refusal -> {
                    assertThat(refusal.getCode()).isEqualTo(422);
                    assertThat(refusal.getResponseBody()).contains("/trim");
                });
    }

    @Test
    void readsTheSessionAndTheWorkers() throws ApiException {
        assertThat(new SessionApi(client).getSession().getKeyless()).isTrue();
        assertThat(new OperationsApi(client).getOpsStatus().getWorkers())
                .anyMatch(worker -> worker.getService().equals("packing-worker"));
    }

    @Test
    void readsACutList() throws ApiException {
        List<CutListItem> items = new CutListsApi(client)
                .readCutList(Unit.MM, "Name;Length (cm);Qty\nRunner;340,5;12\n")
                .getItems();

        assertThat(items).singleElement().satisfies(item -> {
            assertThat(item.getLength()).isEqualByComparingTo("3405");
            assertThat(item.getQuantity()).isEqualTo(12);
        });
    }

    @Test
    void savesTheCutSheets() throws ApiException {
        UUID id = done(new QuoteRequest(alcove())).getId();
        CutSheetsApi sheets = new CutSheetsApi(client);

        assertThat(sheets.getCutSheet(id, null, Paper.LETTER, null))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF-");
        assertThat(sheets.getDrawing(id, null, 340, null))
                .content(StandardCharsets.UTF_8)
                .contains("<svg", "width=\"340\"");
        assertThat(sheets.getCutList(id, null, null))
                .content(StandardCharsets.UTF_8)
                .contains("Alcove");
    }

    private Quote done(QuoteRequest request) throws ApiException {
        Quote quote = quotes.createQuote(request, WAIT, UUID.randomUUID().toString());
        if (quote.getFinishedAt() == null) {
            quote = quotes.getQuote(quote.getId(), WAIT, null);
        }
        assertThat(quote.getStatus()).as("%s", quote).isEqualTo(Status.DONE);
        return quote;
    }

    private static WallpaperRequest alcove() {
        Price price = new Price().amount("24.90").currency("EUR").per(Price.PerEnum.ROLL);
        return new WallpaperRequest()
                .kind(WallpaperRequest.KindEnum.WALLPAPER)
                .unit(Unit.M)
                .addProductsItem(new Wallpaper()
                        .rollWidth(new Length("53 cm"))
                        .rollLength(number("10.05"))
                        .price(price))
                .addRoomsItem(new WallpaperRoom()
                        .name("Alcove")
                        .addWallsItem(new Wall().width(number("2")).height(new Length("2,60 m"))));
    }

    private static Length number(String digits) {
        return new Length(new BigDecimal(digits));
    }

    private static List<Coordinate> corner(int x, int y) {
        return List.of(new Coordinate(BigDecimal.valueOf(x)), new Coordinate(BigDecimal.valueOf(y)));
    }
}
