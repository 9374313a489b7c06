package com.rollquote.jobs.quotes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.rollquote.jobs.Alcove;
import com.rollquote.jobs.TestStore;
import com.rollquote.jobs.outbox.JobMessage;
import com.rollquote.model.reading.RequestReader;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntakeTest {
    private final TestStore store = new TestStore();

    private Quote accept(String json, String key) {
        return store.intake.accept(RequestReader.read(json), json, key);
    }

    @Test
    void storesAQuoteWithItsMessageAndPublishesThat() {
        Quote quote = accept(Alcove.REQUEST, null);

        assertThat(quote.status()).isEqualTo("queued");
        assertThat(store.outbox())
                .containsExactly(JobMessage.forAnalyzer(quote.id()))
                .isEqualTo(store.published);
    }

    @Test
    void requestsWithoutAKeyAreSeparateQuotes() {
        assertThat(accept(Alcove.REQUEST, null).shareToken())
                .isNotEqualTo(accept(Alcove.REQUEST, null).shareToken());
    }

    @Test
    void racingRequestsWithOneKeyGetOneQuote() {
        List<CompletableFuture<Quote>> race = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> accept(Alcove.REQUEST, "order-1"), work -> new Thread(work).start()))
                .limit(8)
                .toList();

        assertThat(race.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(store.published).hasSize(1);
    }

    @Test
    void aKeyCannotStandForTwoRequests() {
        accept(Alcove.REQUEST, "order-1");

        assertThatThrownBy(() -> accept(Alcove.withTimeLimit(1), "order-1")).isInstanceOf(KeyReusedException.class);
        assertThat(store.outbox()).hasSize(1);
    }
}
