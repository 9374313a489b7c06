package com.rollquote.cutstock.quoting;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Hanging.PhasedStrip;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 300)
class WallpaperPropertiesTest {
    @Property(seed = "1")
    void plainWallsTakeTheRollsThatExhaustiveSearchFindsFromTheRules(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int repeat = random.nextInt(4) == 0 ? 0 : random.nextInt(5, 80);
        int offset = repeat == 0 || random.nextBoolean() ? 0 : random.nextInt(repeat);
        int rollLength = random.nextInt(400, 1000);
        boolean aligned = random.nextBoolean();
        List<Integer> columnHeights = new ArrayList<>();
        List<String> walls = new ArrayList<>();
        for (int wall = random.nextInt(1, 4); wall > 0; wall--) {
            int width = random.nextInt(1, 151);
            int height = random.nextInt(60, 300);
            columnHeights.addAll(Collections.nCopies((width + 49) / 50, height));
            walls.add("{'width': %d, 'height': %d}".formatted(width, height));
        }
        int tallest = Collections.max(columnHeights);
        long level = tallest + (long) columnHeights.indexOf(tallest) * offset;
        List<ExhaustiveHanging.Strip> strips = IntStream.range(0, columnHeights.size())
                .mapToObj(column -> new ExhaustiveHanging.Strip(
                        columnHeights.get(column) + 10L, level - columnHeights.get(column) - (long) column * offset))
                .toList();

        Quoted quoted = Quoted.of(RandomRooms.request(
                RandomRooms.paper(rollLength, repeat, offset),
                walls,
                ", 'rollStart': '" + (aligned ? "aligned" : "unknown") + "'"));

        assertThat(quoted.provenRolls())
                .isEqualTo(new ExhaustiveHanging(rollLength, repeat, aligned).fewestRolls(strips));
    }

    @Property(seed = "2")
    void anyRoomTakesTheFewestRollsOfAllTheLayoutsOffered(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Quoted quoted = Quoted.of(RandomRooms.anyRoom(random, 2, 130));
        WallpaperRequest request = (WallpaperRequest) quoted.request();
        Wallpaper paper = request.products().get(0);
        ExhaustiveHanging search = new ExhaustiveHanging(
                paper.rollLength().nanometres(),
                paper.repeat().nanometres(),
                request.rules().rollStart() == RollStart.ALIGNED);

        long fewest = layouts(((WallpaperDemand) quoted.demand()).hangings())
                .mapToLong(layout -> search.fewestRolls(layout.stream()
                        .map(phased -> new ExhaustiveHanging.Strip(
                                phased.strip().length().nanometres(),
                                phased.phase().nanometres()))
                        .toList()))
                .min()
                .orElseThrow();

        assertThat(quoted.provenRolls()).isEqualTo(fewest);
    }

    @Property(seed = "3")
    void withAFreeMatchAndNoOpeningsALargerWallNeverNeedsFewerRolls(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String other = "{'width': %d, 'height': %d}".formatted(random.nextInt(1, 500), random.nextInt(50, 400));
        int width = random.nextInt(1, 900);
        int height = random.nextInt(50, 400);
        String more = random.nextBoolean() ? ", 'corners': 'wrap'" : "";
        BiFunction<Integer, Integer, Long> rolls = (across, up) -> Quoted.of(RandomRooms.request(
                        RandomRooms.paper(1005, 0, 0),
                        List.of(other, "{'width': %d, 'height': %d}".formatted(across, up)),
                        more))
                .provenRolls();

        assertThat(rolls.apply(width + random.nextInt(60), height + random.nextInt(60)))
                .isGreaterThanOrEqualTo(rolls.apply(width, height));
    }

    @Property(seed = "4", tries = 100)
    void aSearchThatWasStoppedGoesOnFromWhatWasStoredToTheSameCount(@ForAll long seed) {
        String json = RandomRooms.anyRoom(new SplittableRandom(seed), 4, 300);
        Quoted stopped = Quoted.of(json, () -> true);

        assertThat(stopped.resumed().provenRolls())
                .isEqualTo(Quoted.of(json).provenRolls())
                .isBetween(
                        stopped.summary().objective().lowerBound().longValueExact(),
                        stopped.summary().objective().value().longValueExact());
    }

    private static Stream<List<PhasedStrip>> layouts(List<Hanging> hangings) {
        if (hangings.isEmpty()) {
            return Stream.of(List.of());
        }
        return hangings.get(0).ways().stream()
                .flatMap(way -> layouts(hangings.subList(1, hangings.size()))
                        .map(rest -> Stream.concat(way.strips().stream(), rest.stream())
                                .toList()));
    }
}
