package com.rollquote.cutstock.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static final Pattern SAVING = Pattern.compile("You would save (\\d+) rolls? by .* \\((\\w+): (.*)\\)\\.");

    @Test
    void saysWhatWouldSaveARollAndWhatWouldNot() {
        Quoted quoted = Quoted.of(
                RandomRooms.request(RandomRooms.paper(1005, 50, 0), List.of("{'width': 400, 'height': 240}"), ""));

        assertThat(quoted.summary().notes())
                .endsWith(
                        "You would save 1 roll by using rolls that begin at a pattern mark (rollStart: aligned).",
                        "No roll would be saved by halving the trim.");
    }

    @Test
    void theCheapestLayoutSavesTheRollThatTheAdvicePromises() {
        List<String> wall = List.of(
                "{'width': 220, 'height': 240, 'openings': [{'width': 100, 'height': 220, 'left': 35, 'bottom': 0}]}");
        String paper = RandomRooms.paper(1000, 0, 0);
        Quoted fromLeft = Quoted.of(RandomRooms.request(paper, wall, ""));

        assertThat(fromLeft.provenRolls()).isEqualTo(2);
        assertThat(fromLeft.summary().notes())
                .contains("You would save 1 roll by sliding the columns sideways (layout: cheapest).");
        assertThat(Quoted.of(RandomRooms.request(paper, wall, ", 'layout': 'cheapest'"))
                        .provenRolls())
                .isEqualTo(1);
    }

    @Property(seed = "1", tries = 200)
    void followingTheAdviceSavesAtLeastWhatItSays(@ForAll long seed) {
        String json = RandomRooms.anyRoom(new SplittableRandom(seed), 3, 250);
        Quoted quoted = Quoted.of(json);

        quoted.summary().notes().stream()
                .map(SAVING::matcher)
                .filter(Matcher::matches)
                .forEach(advice -> {
                    String field = "'" + advice.group(2) + "': ";
                    String followed = json.replaceFirst(field + "[^,}]+", field + "'" + advice.group(3) + "'");
                    assertThat(Quoted.of(followed).provenRolls())
                            .isLessThanOrEqualTo(quoted.provenRolls() - Long.parseLong(advice.group(1)));
                });
    }
}
