package com.rollquote.stack.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static final Answer QUEUED = Answer.of(202, "{\"id\": \"q\", \"status\": \"queued\"}");

    private final StringWriter shown = new StringWriter();

    @Test
    void aLogGetsNewsSparinglyAndASignOfLifeEveryHalfMinute() {
        Map<Integer, Answer> news = Map.of(1, QUEUED, 3, solving(14), 4, solving(13), 8, solving(12));

        try (Progress progress = new Progress(new PrintWriter(shown), false)) {
            for (int second = 1; second <= 50; second++) {
                Optional.ofNullable(news.get(second)).ifPresent(progress);
                progress.show(Duration.ofSeconds(second));
            }
        }

        assertThat(shown.toString().lines())
                .containsExactly(
                        "2 s: queued",
                        "7 s: best so far 13 rolls, none needs less than 11 rolls",
                        "12 s: best so far 12 rolls, none needs less than 11 rolls",
                        "42 s: best so far 12 rolls, none needs less than 11 rolls");
    }

    @Test
    void aTerminalGetsOneLineThatIsWipedAtTheEnd() {
        Progress progress = new Progress(new PrintWriter(shown), true);
        progress.accept(Answer.of(202, "{\"id\": \"q\", \"status\": \"solving\", \"result\": null}"));
        progress.show(Duration.ofSeconds(2));
        progress.accept(QUEUED);
        progress.show(Duration.ofSeconds(3));
        progress.close();
        progress.show(Duration.ofSeconds(4));

        assertThat(shown)
                .hasToString(
                        "\r2 s: solving, no plan yet\r3 s: queued" + " ".repeat(14) + "\r" + " ".repeat(11) + "\r");
    }

    @Test
    void aQuickQuoteShowsNothing() {
        try (Progress progress = new Progress(new PrintWriter(shown), true)) {
            progress.show(Duration.ofSeconds(1));
        }

        assertThat(shown.toString()).isEmpty();
    }

    private static Answer solving(int rolls) {
        return Answer.of(200, """
                {"id": "q", "status": "solving", "unit": "m",
                 "result": {"objective": {"measure": "rolls", "value": %d, "lowerBound": 11}}}""".formatted(rolls));
    }
}
