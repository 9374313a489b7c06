package com.rollquote.gateway.quotes;

import com.rollquote.jobs.quotes.Quote;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of the list. */
record QuotePage(List<QuoteView> quotes, @Nullable String nextCursor) {
    /** {@code found} holds one quote more than the page, if there is a next page. */
    static QuotePage of(List<Quote> found, int size) {
        String next =
                found.size() > size ? ListQuery.cursorAfter(found.get(size - 1).serial()) : null;
        return new QuotePage(found.stream().limit(size).map(QuoteView::of).toList(), next);
    }
}
