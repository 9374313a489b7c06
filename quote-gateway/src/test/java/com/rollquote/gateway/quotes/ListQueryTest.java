package com.rollquote.gateway.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.gateway.problems.Problem;
import com.rollquote.jobs.quotes.QuoteFilter;
import com.rollquote.jobs.quotes.Status;
import com.rollquote.model.request.Kind;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListQueryTest {
    @Test
    void readsEveryParameter() {
        Map<String, String> query = Map.of(
                "status",
                "done",
                "kind",
                "wallpaper",
                "reference",
                "A-1",
                "cursor",
                ListQuery.cursorAfter(1L << 40),
                "limit",
                "7");

        assertThat(ListQuery.read(query::get))
                .isEqualTo(new ListQuery(new QuoteFilter(Status.DONE, Kind.WALLPAPER, "A-1", 1L << 40), 7));
    }

    @Test
    void emptyParametersFilterNothing() {
        assertThat(ListQuery.read(name -> "")).isEqualTo(new ListQuery(new QuoteFilter(null, null, null, null), 50));
    }

    @ParameterizedTest
    @CsvSource({
        "status, finished",
        "kind, paint",
        "reference, a\0b",
        "cursor, nonsense",
        "limit, 0",
        "limit, 201",
        "limit, x"
    })
    void namesTheParameterThatItRefuses(String name, String value) {
        assertThatThrownBy(() -> ListQuery.read(Map.of(name, value)::get))
                .isInstanceOf(Problem.class)
                .hasMessageStartingWith(name);
    }
}
