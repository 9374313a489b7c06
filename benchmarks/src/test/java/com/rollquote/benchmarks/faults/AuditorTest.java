package com.rollquote.benchmarks.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.rollquote.benchmarks.faults.StoredQuote.Write;
import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.solving.Solution;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Each history is a sound one with one thing doctored. */
class AuditorTest {

    private static final String REQUEST = """
            {"kind": "wallpaper", "unit": "m", "trim": 0, "products": [{"rollWidth": 0.5, "rollLength": 10}],
             "rooms": [{"walls": [{"width": 1.5, "height": 2.5}]}]}""";

    private static final UUID ID = UUID.randomUUID();
    private static final String RESULT = "{\"rolls\": 1}";

    private final List<Write> writes = new ArrayList<>(List.of(
            new Write("gateway", 0, "queued", "a", null, null),
            new Write("worker-1", 0, "solving", "b", onRolls(0, 1, 2), null),
            new Write("worker-2", 1, "solving", "b", null, null),
            new Write("worker-2", 1, "solving", "c", onRolls(0, 1, 1), null),
            new Write("worker-2", 1, "done", "d", onRolls(0, 0, 0), RESULT)));

    private final List<StoredQuote> quotes = new ArrayList<>(List.of(new StoredQuote(ID, "key", REQUEST, writes)));
    private Set<UUID> toldIds = Set.of(ID);
    private String toldResult = RESULT;
    private String expectedStatus = "done";

    private static String onRolls(int... rolls) {
        Length width = Length.millimetres(500);
        Length height = Length.millimetres(2500);
        List<HungStrip> strips = new ArrayList<>();
        for (int i = 0; i < rolls.length; i++) {
            WallStrip place = new WallStrip(
                    0, 0, i, width.times(i), width.times(i + 1), Length.ZERO, height, Length.ZERO, height);
            strips.add(new HungStrip(place, 0, rolls[i], height.times(i)));
        }
        return StoredJson.write(new Solution(new WallpaperPlan(strips), Map.of(), List.of(), false, null));
    }

    private List<String> broken() throws IOException {
        JsonNode seen = new ObjectMapper().readTree("{\"status\": \"done\", \"result\": " + toldResult + "}");
        return new Auditor(List.of(new Receipt("key", toldIds, expectedStatus, seen)), quotes)
                .findings().stream()
                        .filter(finding -> finding.verdict() != Finding.Verdict.KEPT)
                        .map(Finding::promise)
                        .toList();
    }

    @Test
    void aSoundHistoryBreaksNothing() throws IOException {
        assertThat(broken()).isEmpty();
    }

    @Test
    void aLostQuoteProvesNothing() throws IOException {
        quotes.clear();
        assertThat(broken()).hasSize(6);
    }

    @Test
    void aSecondQuoteForAKey() throws IOException {
        quotes.add(new StoredQuote(UUID.randomUUID(), "key", REQUEST, writes.subList(0, 1)));
        assertThat(broken()).containsExactly(Auditor.ONE_FOR_EACH_KEY);
    }

    @Test
    void aRetryThatWasToldAnotherId() throws IOException {
        toldIds = Set.of(ID, UUID.randomUUID());
        assertThat(broken()).containsExactly(Auditor.ONE_FOR_EACH_KEY);
    }

    @Test
    void aQuoteThatNeverFinished() throws IOException {
        writes.remove(4);
        assertThat(broken()).containsExactly(Auditor.FINISHED_ONCE);
    }

    @Test
    void aQuoteThatFinishedTwice() throws IOException {
        writes.addAll(List.of(writes.get(2), writes.get(4)));
        assertThat(broken()).containsExactly(Auditor.FINISHED_ONCE, Auditor.FINAL);
    }

    @Test
    void anEndOtherThanExpected() throws IOException {
        expectedStatus = "failed";
        assertThat(broken()).containsExactly(Auditor.FINISHED_ONCE);
    }

    @Test
    void anAnswerThatIsNotTheStoredOne() throws IOException {
        toldResult = "{\"rolls\": 2}";
        assertThat(broken()).containsExactly(Auditor.FINISHED_ONCE);
    }

    @Test
    void aShortPlanThatWasLaterReplaced() throws IOException {
        writes.set(3, new Write("worker-2", 1, "solving", "c", onRolls(0, 1), null));
        assertThat(broken()).containsExactly(Auditor.VALID);
    }

    @Test
    void aPlanThatGotWorseForAWhile() throws IOException {
        writes.add(4, new Write("worker-2", 1, "solving", "e", onRolls(0, 1, 2), null));
        assertThat(broken()).containsExactly(Auditor.NEVER_WORSE);
    }

    @Test
    void aFinishedQuoteThatChanged() throws IOException {
        writes.add(new Write("worker-2", 1, "done", "e", null, RESULT));
        assertThat(broken()).containsExactly(Auditor.FINAL);
    }

    @Test
    void aPlanFromAWorkerThatLostItsLease() throws IOException {
        writes.set(3, new Write("worker-1", 1, "solving", "c", onRolls(0, 1, 1), null));
        assertThat(broken()).containsExactly(Auditor.FENCED);
    }

    @Test
    void aMissedTargetIsSlowButHidesNoBreach() {
        Finding kept = Finding.of("promise", true, "seen");
        assertThat(List.of(
                        kept.within(5, 4.9),
                        kept.within(5, 5.1),
                        Finding.of("promise", false, "seen").within(5, 6)))
                .extracting(Finding::verdict)
                .containsExactly(Finding.Verdict.KEPT, Finding.Verdict.SLOW, Finding.Verdict.BROKEN);
    }
}
