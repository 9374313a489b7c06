package com.rollquote.stack.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Api;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedStack.class)
class QuoteListIT {
    private final String reference = UUID.randomUUID().toString();
    private final Api api;

    QuoteListIT(TestStack stack) {
        this.api = stack.api();
    }

    @Test
    void pagesRunNewestFirstAndAreNotShiftedByNewQuotes() throws IOException {
        List<String> ids = List.of(newQuote(), newQuote(), newQuote());

        Reply first = list("limit=2");
        newQuote();
        Reply second = list("limit=2&cursor=" + first.at("/nextCursor"));

        assertThat(ids(first)).containsExactly(ids.get(2), ids.get(1));
        assertThat(ids(second)).containsExactly(ids.get(0));
        assertThat(second.at("/nextCursor")).isEmpty();
    }

    @Test
    void filtersCombine() throws IOException {
        String id = newQuote();

        assertThat(ids(list("status=done&kind=wallpaper"))).containsExactly(id);
        assertThat(ids(list("status=done&kind=strips"))).isEmpty();
        assertThat(ids(list("status=failed&kind=wallpaper"))).isEmpty();
    }

    @Test
    void aListedQuoteHasItsPriceButNoPlan() throws IOException {
        newQuote();

        JsonNode result = list("").json().at("/quotes/0/result");

        assertThat(result.at("/total/amount").asText()).isEqualTo("199.20");
        assertThat(result.at("/order/0/quantity").asInt()).isEqualTo(8);
        assertThat(result.at("/verdict").asText()).isEqualTo("optimal");
        assertThat(result.has("strips")).isFalse();
    }

    private String newQuote() throws IOException {
        return api.quote(Json.livingRoom().put("reference", reference)).id();
    }

    private Reply list(String query) {
        Reply page = api.get("/v1/quotes?reference=" + reference + "&" + query);
        assertThat(page.status()).as("%s", page).isEqualTo(200);
        return page;
    }

    private static List<String> ids(Reply page) {
        return page.json()
                .get("quotes")
                .valueStream()
                .map(quote -> quote.get("id").asText())
                .toList();
    }
}
