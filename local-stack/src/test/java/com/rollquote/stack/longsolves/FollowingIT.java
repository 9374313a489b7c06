package com.rollquote.stack.longsolves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.rollquote.stack.fixture.Json;
import com.rollquote.stack.fixture.Reply;
import com.rollquote.stack.fixture.SharedStack;
import com.rollquote.stack.fixture.TestStack;
import com.rollquote.stack.longsolves.EventStream.Event;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What a caller can do while a quote is being solved. */
@ExtendWith(SharedStack.class)
class FollowingIT {
    private static EventStream events(TestStack stack, String id) throws IOException {
        return new EventStream(stack.api().address().resolve("/v1/quotes/" + id + "/events"));
    }

    @Test
    void eventsRunFromThePresentStateToTheEndAndNeverGetWorse(TestStack stack) throws IOException {
        String id;
        EventStream stream;
        try (var outage = stack.process("room-analyzer").freeze()) {
            id = stack.api().ask(HardJob.lasting(3)).id();
            stream = events(stack, id);
            assertThat(stream.next().orElseThrow().quote().path("status").asText())
                    .isEqualTo("queued");
        }
        List<Event> events = stream.rest();
        Event last = events.get(events.size() - 1);

        assertThat(events.subList(0, events.size() - 1)).extracting(Event::name).containsOnly("quote");
        assertThat(events)
                .map(event -> event.quote().at("/result/objective/value").asInt())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(last).isEqualTo(new Event("end", stack.api().awaitDone(id).json()));
        assertThat(last.quote().at("/result/verdict").asText()).isEqualTo("feasible");
        assertThat(last.quote().at("/result/solveSeconds").asDouble()).isGreaterThanOrEqualTo(3);
    }

    @Test
    void aFinishedQuoteHasOneEventAndItsEnd(TestStack stack) throws IOException {
        Reply done = stack.api().quote(Json.livingRoom());

        assertThat(events(stack, done.id()).rest())
                .containsExactly(new Event("quote", done.json()), new Event("end", done.json()));
    }

    @Test
    void stoppingKeepsThePlanEndsTheEventsAndIsSafeToRepeat(TestStack stack) throws IOException {
        try (LongQuote quote = new LongQuote(stack);
                EventStream stream = events(stack, quote.read().id())) {
            JsonNode before = stream.next().orElseThrow().quote();
            Reply stopped = quote.stop();

            assertThat(before.path("status").asText()).isEqualTo("solving");
            assertThat(stopped.status()).isEqualTo(200);
            assertThat(stopped.at("/status")).isEqualTo("done");
            assertThat(stopped.json().at("/result/objective/value").asInt())
                    .isBetween(1_500, before.at("/result/objective/value").asInt());
            assertThat(stream.rest()).endsWith(new Event("end", stopped.json()));
            assertThat(quote.stop().json()).isEqualTo(stopped.json());
        }
    }

    @Test
    void aQuoteStoppedInTheQueueEndsWithItsFirstPlan(TestStack stack) throws IOException {
        String id;
        try (var outage = stack.process("room-analyzer").freeze()) {
            id = stack.api().ask(HardJob.lasting(180)).id();
            assertThat(stack.api().post("/v1/quotes/" + id + "/stop", "").at("/status"))
                    .isEqualTo("queued");
        }

        Reply done = stack.api().awaitDone(id);
        assertThat(done.at("/result/verdict")).isEqualTo("feasible");
        assertThat(done.header("ETag")).as("the second revision").isEqualTo("\"2\"");
    }

    @Test
    void anUnchangedQuoteIsNotSentAgain(TestStack stack) throws IOException {
        String path;
        String queuedTag;
        try (var outage = stack.process("room-analyzer").freeze()) {
            Reply queued = stack.api().ask(Json.livingRoom());
            path = queued.header("Location");
            queuedTag = queued.header("ETag");
            assertThat(stack.api()
                            .get(path, "If-None-Match", queuedTag, "Prefer", "wait=1")
                            .status())
                    .isEqualTo(304);
        }

        Reply done = stack.api().get(path, "If-None-Match", queuedTag, "Prefer", "wait=30");
        assertThat(done.at("/status")).isEqualTo("done");
        Reply unchanged = stack.api().get(path, "If-None-Match", done.header("ETag"));
        assertThat(unchanged.status()).isEqualTo(304);
        assertThat(unchanged.header("ETag")).isEqualTo(done.header("ETag"));
    }

    @Test
    void anUnknownQuoteCanBeNeitherFollowedNorStopped(TestStack stack) {
        String path = "/v1/quotes/" + UUID.randomUUID();

        assertThat(List.of(stack.api().get(path + "/events"), stack.api().post(path + "/stop", "")))
                .extracting(Reply::status, reply -> reply.header("Content-Type"))
                .containsOnly(tuple(404, "application/problem+json"));
    }
}
