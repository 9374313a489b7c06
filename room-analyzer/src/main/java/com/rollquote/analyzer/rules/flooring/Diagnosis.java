package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.Terms;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the rule that keeps a room from being laid, by easing one at a time. Every remedy that it names has been tried. */
final class Diagnosis {
    private static final int MOST_DOORS_TRIED = 8;
    private static final Length THINNEST = new Length(10_000);

    private record Finding(String obstacle, String remedy) {}

    private final Trial given;
    private final @Nullable Rotation ofPile;
    private final Terms terms;
    private final Effort effort;

    /** Takes the rotation of the room's pile group if the room can be laid in some other, and else null. */
    Diagnosis(FloorRoom room, @Nullable Rotation ofPile, Roll roll, Terms terms, Effort effort) {
        Trial alone = new Trial(room, roll.carpet(), roll.rules());
        this.given = ofPile == null
                ? alone
                : alone.withRotations(
                        room.rotations().stream().filter(ofPile::equals).toList());
        this.ofPile = ofPile;
        this.terms = terms;
        this.effort = effort;
    }

    /** The rest of a sentence that names the obstacle, and a sentence with the remedies. */
    String explain() {
        List<Finding> findings = Stream.of(
                        pileGroup(),
                        rollLength(),
                        maxSeams(),
                        doors(),
                        minPieceWidth(),
                        fillSide(),
                        pattern(),
                        allowance(),
                        rotations(),
                        rollWidth())
                .flatMap(Optional::stream)
                .toList();
        if (findings.isEmpty()) {
            return "no layout keeps all its rules, and easing any one of them is not enough. Offer a roll that is wider and longer, or give it as several rooms.";
        }
        return findings.get(0).obstacle() + ". It could be laid "
                + findings.stream().map(Finding::remedy).collect(Collectors.joining(", or ")) + ".";
    }

    private Optional<Finding> pileGroup() {
        return Optional.ofNullable(ofPile)
                .map(rotation -> new Finding(
                        "no rotation suits all the rooms of its pileGroup \""
                                + given.room().pileGroup() + "\", and it has no layout in the one that suits most, "
                                + rotation.degrees(),
                        "outside that group"));
    }

    private Optional<Finding> rollLength() {
        Length longest = given.carpet().goods().maxLength();
        if (longest == null) {
            return Optional.empty();
        }
        String matched = given.carpet().repeatLength().isZero() ? "" : ", with room to match the pattern,";
        return offers(given.withRollLength(null))
                .map(offer -> offer.rollLengthFor(offer.fewestPieces(), given.roll()))
                .filter(needed -> needed.exceeds(longest))
                .distinct()
                .sorted()
                .filter(needed -> works(given.withRollLength(needed)))
                .findFirst()
                .map(needed -> new Finding(
                        "its pieces" + matched + " are too long for maxRollLength " + describe(longest),
                        "with maxRollLength " + describe(needed)));
    }

    private Optional<Finding> maxSeams() {
        return Optional.ofNullable(given.room().maxSeams())
                .flatMap(cap -> offers(given.withAnySeams())
                        .map(offer -> offer.seams().size())
                        .min(Comparator.naturalOrder()))
                .map(needed -> new Finding(
                        "every layout has more seams than maxSeams "
                                + given.room().maxSeams(),
                        "with maxSeams " + needed));
    }

    private Optional<Finding> doors() {
        List<FloorRoom.Door> doors = given.room().doors();
        if (doors.isEmpty() || !works(given.withDoors(List.of()))) {
            return Optional.empty();
        }
        String door = IntStream.range(0, Math.min(doors.size(), MOST_DOORS_TRIED))
                .filter(index -> works(given.withDoors(doors.stream()
                        .filter(other -> !other.equals(doors.get(index)))
                        .toList())))
                .mapToObj(index -> "door " + (index + 1))
                .findFirst()
                .orElse("its doors");
        return Optional.of(new Finding("a seam would have to end in a doorway", "with " + door + " left out"));
    }

    private Optional<Finding> minPieceWidth() {
        Length asked = given.rules().minPieceWidth();
        if (!works(given.withMinPieceWidth(THINNEST))) {
            return Optional.empty();
        }
        long working = 0;
        long failing = asked.ceilDiv(terms.resolution());
        while (failing - working > 1) {
            long steps = (working + failing) / 2;
            if (works(given.withMinPieceWidth(terms.resolution().times(steps)))) {
                working = steps;
            } else {
                failing = steps;
            }
        }
        return Optional.of(new Finding(
                "some piece would be narrower than minPieceWidth " + describe(asked),
                "with minPieceWidth " + describe(terms.resolution().times(working))));
    }

    private Optional<Finding> fillSide() {
        return ifWorks(
                given.withFillOnEitherSide(),
                "no fill keeps the rules on the side that fillSide allows",
                "with fillSide either");
    }

    private Optional<Finding> pattern() {
        return ifWorks(
                given.withNoRepeatAcross(),
                "its strips cannot be matched to repeatWidth "
                        + describe(given.carpet().repeatWidth()),
                "from goods with no repeatWidth");
    }

    /** Strips that match only at the roll's very edges have nothing to spare there. */
    private Optional<Finding> allowance() {
        return given.roll().matchesAcross()
                ? ifWorks(
                        given.withNoAllowance(),
                        "its strips cannot be matched and keep their allowance",
                        "with allowance 0")
                : Optional.empty();
    }

    private Optional<Finding> rotations() {
        return offers(given.withRotations(List.of(Rotation.values())))
                .filter(offer -> ofPile == null)
                .findFirst()
                .map(offer -> new Finding(
                        "it has no layout in the rotations that it allows",
                        "in rotation " + offer.rotation().degrees()));
    }

    private Optional<Finding> rollWidth() {

        List<Length> widths = given.room().rotations().stream()
                .map(rotation ->
                        given.room().outline().turnedBy(rotation).bounds().width())
                .sorted()
                .toList();
        return widths.stream()
                .flatMap(across -> {
                    Length width = across.plus(given.carpet().edgeTrim());
                    String obstacle = across.ceilDiv(given.carpet().usableWidth()) > PieceLimit.MOST
                            ? "it takes more strips than the limit of 1,000 pieces"
                            : "its seams have no place that keeps all its rules";
                    return ifWorks(
                            given.withRollWidth(width),
                            obstacle,
                            "in one piece from a roll " + describe(width) + " wide")
                            .stream();
                })
                .findFirst();
    }

    private Optional<Finding> ifWorks(Trial trial, String obstacle, String remedy) {
        return !trial.equals(given) && works(trial) ? Optional.of(new Finding(obstacle, remedy)) : Optional.empty();
    }

    private boolean works(Trial trial) {
        return offers(trial).findAny().isPresent();
    }

    private Stream<Offer> offers(Trial trial) {
        RoomLayouts layouts = new RoomLayouts(new Survey(trial.room(), terms.resolution()), trial.roll(), effort);
        return trial.room().rotations().stream().flatMap(rotation -> layouts.in(rotation).stream());
    }

    private String describe(Length length) {
        return terms.unit().describe(length);
    }
}
