package com.rollquote.analyzer.rules.flooring;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.model.check.InvalidPlanException;
import com.rollquote.model.demand.FloorDemand.Alternative;
import com.rollquote.model.demand.FloorDemand.RoomChoice;
import com.rollquote.model.demand.RoomLayout;
import com.rollquote.model.demand.RoomLayout.Fill;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.reading.RequestReader;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.LayingRules;
import com.rollquote.model.request.RefusalException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Whatever the solver may choose passes the plan check. */
class OfferedLayoutsTest {
    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void everyLayoutKeepsTheRules(@ForAll long seed) {
        String json = new RandomHouses(seed).request();
        try {
            checkAll(json, new Random(seed));
        } catch (RefusalException refusal) {
            Assume.that(false);
        } catch (InvalidPlanException | AssertionError fault) {
            throw new AssertionError(fault.getMessage() + " in " + json, fault);
        }
    }

    static void checkAll(String json, Random random) {
        FlooringRequest request = (FlooringRequest) RequestReader.read(json);
        for (Alternative alternative : FlooringRules.demandOf(request).alternatives()) {
            for (int room = 0; room < request.rooms().size(); room++) {
                FlooringRequest alone = alone(request, room);
                for (RoomLayout layout : alternative.rooms().get(room).layouts()) {
                    new EndToEnd(alone, alternative).room(0, layout, List.of()).verify();
                    if (layout.fill() != null) {
                        new EndToEnd(alone, alternative)
                                .room(0, layout, crossCuts(layout.fill(), random))
                                .verify();
                    }
                }
            }
            checkTogether(request, alternative, random);
        }
    }

    /** Pile groups, the seam policy and stairs show only in the whole house. */
    private static void checkTogether(FlooringRequest request, Alternative alternative, Random random) {
        EndToEnd house = new EndToEnd(request, alternative);
        Map<Integer, RoomChoice> leaders = new HashMap<>();
        Map<Integer, Rotation> rotations = new HashMap<>();
        for (int room = 0; room < request.rooms().size(); room++) {
            RoomChoice choice = alternative.rooms().get(room);
            List<RoomLayout> layouts = new ArrayList<>(choice.layouts());
            Collections.shuffle(layouts, random);
            if (choice.pile() != null) {
                assertThat(rotationsOf(choice))
                        .isEqualTo(rotationsOf(leaders.computeIfAbsent(choice.pile(), pile -> choice)));
                Rotation shared = rotations.computeIfAbsent(
                        choice.pile(), pile -> layouts.get(0).rotation());
                layouts.removeIf(layout -> layout.rotation() != shared);
            }
            house.room(room, layouts.get(0), List.of());
        }
        IntStream.range(0, request.stairs().size()).forEach(house::stair);
        house.verify();
    }

    private static Set<Rotation> rotationsOf(RoomChoice choice) {
        return choice.layouts().stream().map(RoomLayout::rotation).collect(Collectors.toSet());
    }

    private static FlooringRequest alone(FlooringRequest request, int room) {
        LayingRules rules = request.rules();
        return new FlooringRequest(
                request.terms(),
                request.products(),
                List.of(request.rooms().get(room)),
                List.of(),
                new LayingRules(
                        rules.allowance(),
                        LayingRules.SeamPolicy.CHEAPEST,
                        rules.maxCrossSeams(),
                        rules.minPieceWidth(),
                        rules.minPieceLength()));
    }

    /** As many as the fill allows, some as early as they may be and some at random. */
    private static List<Length> crossCuts(Fill fill, Random random) {
        Span x = fill.covers().x();
        List<Length> cuts = new ArrayList<>();
        Length reached = x.from();
        while (cuts.size() + 1 < fill.maxParts()) {
            Length wanted =
                    reached.plus(fill.shortest()).plus(x.length().dividedBy(10).times(random.nextInt(3)));
            Length cut = x.from().plus(fill.step().times(wanted.minus(x.from()).ceilDiv(fill.step())));
            while (isBarred(fill, cut)) {
                cut = cut.plus(fill.step());
            }
            if (cut.plus(fill.shortest()).exceeds(x.to())) {
                break;
            }
            cuts.add(cut);
            reached = cut;
        }
        return cuts;
    }

    private static boolean isBarred(Fill fill, Length cut) {
        return fill.barred().stream().anyMatch(bar -> bar.overlaps(new Span(cut, cut)));
    }
}
