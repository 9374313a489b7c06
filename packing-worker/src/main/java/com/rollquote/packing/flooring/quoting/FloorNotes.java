package com.rollquote.packing.flooring.quoting;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.FloorPlan.Laying;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.packing.quoting.RollNotes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a customer should know of the chosen laying. */
final class FloorNotes {
    private static final int MOST_NAMED = 5;

    private FloorNotes() {}

    static Stream<String> on(FlooringRequest request, FloorPlan plan) {
        Laying laying = plan.chosen();
        PiecePlan cutting = laying.cutting();
        boolean hasLeadIns = cutting.rollLengths().size() > 1
                && request.products().get(laying.product()).repeatLength().isPositive();
        return Stream.of(
                        onFullWidth(request, laying),
                        RollNotes.onSeveralRolls(cutting, request.terms().unit()),
                        Optional.of(
                                        "A roll that goes on with a room or stair starts with one spare repeat, to find the pattern in.")
                                .filter(note -> hasLeadIns))
                .flatMap(Optional::stream);
    }

    private static Optional<String> onFullWidth(FlooringRequest request, Laying laying) {
        Length widest = request.goods(laying.product())
                .rollWidth()
                .minus(request.rules().allowance());
        List<String> places = Stream.concat(
                        IntStream.range(0, request.rooms().size())
                                .filter(room -> hasPieceWiderThan(widest, laying, "rooms/" + room))
                                .mapToObj(
                                        room -> label(request.rooms().get(room).name(), "room", room)),
                        IntStream.range(0, request.stairs().size())
                                .filter(stair ->
                                        request.stairs().get(stair).widest().exceeds(widest))
                                .mapToObj(stair ->
                                        label(request.stairs().get(stair).name(), "stair", stair)))
                .toList();
        String named = places.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        String others = places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "";
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("Some pieces are cut the roll's full width, with less than the allowance at their sides: "
                        + named + others + ".");
    }

    private static boolean hasPieceWiderThan(Length widest, Laying laying, String source) {
        return laying.placements().stream()
                .anyMatch(piece -> piece.source().equals(source)
                        && piece.covers() != null
                        && piece.covers()
                                .turnedBy(piece.rotation())
                                .bounds()
                                .width()
                                .exceeds(widest));
    }

    private static String label(@Nullable String name, String noun, int index) {
        return name != null ? '"' + name + '"' : noun + " " + (index + 1);
    }
}
