package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Kit;
import com.rollquote.packing.flooring.problem.Patch;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.flooring.problem.Way;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the search needs to know of a house, worked out once. A ticket is a turn to lay one piece of a kit. */
public final class Catalogue {
    final House house;
    final int kits;
    final int tickets;
    final int[] firstTicket;
    final int[] kitOfTicket;
    final List<List<Integer>> turningTogether;
    final long leastLength;
    final long leastWidth;

    /** The mean area of a piece that is not a step. */
    final double typicalArea;

    private final List<List<Entry>> entries;

    /**
     * A way, ready to be laid.
     *
     * @param shifts those across the roll, modulo the repeat, at which all its pieces fit; empty with no such pattern
     * @param fewestParts that its splice must have to fit the rolls
     */
    record Entry(Way way, List<Silhouette> patches, List<Long> shifts, int fewestParts) {}

    public Catalogue(House house) {
        this.house = house;
        kits = house.kits().size();
        Map<Shape, Silhouette> silhouettes = new HashMap<>();
        entries = house.kits().stream()
                .map(kit -> kit.ways().stream()
                        .map(way -> entryOf(way, silhouettes))
                        .toList())
                .toList();
        kitOfTicket = IntStream.range(0, kits)
                .flatMap(kit ->
                        IntStream.range(0, house.kits().get(kit).mostCuts()).map(ticket -> kit))
                .toArray();
        tickets = kitOfTicket.length;
        firstTicket = new int[kits];
        for (int ticket = tickets - 1; ticket >= 0; ticket--) {
            firstTicket[kitOfTicket[ticket]] = ticket;
        }
        turningTogether = house.turningTogether();
        List<Box> smallest = Stream.concat(
                        silhouettes.values().stream().flatMap(piece -> piece.boxes().stream()),
                        house.kits().stream()
                                .flatMap(kit -> kit.ways().stream())
                                .map(Way::splice)
                                .filter(Objects::nonNull)
                                .map(splice -> new Box(
                                        0,
                                        0,
                                        Math.min(splice.shortest(), splice.length()) + splice.extra(),
                                        splice.width())))
                .toList();
        leastLength = smallest.stream().mapToLong(Box::length).min().orElseThrow();
        leastWidth = smallest.stream().mapToLong(Box::width).min().orElseThrow();
        typicalArea = house.kits().stream().mapToDouble(Kit::bulk).average().orElseThrow();
    }

    Entry entry(int kit, int way) {
        return entries.get(kit).get(way);
    }

    List<Entry> entriesOf(int kit) {
        return entries.get(kit);
    }

    private Entry entryOf(Way way, Map<Shape, Silhouette> silhouettes) {
        Splice splice = way.splice();
        long fewestParts = splice == null
                ? 0
                : splice.length() + splice.extra() <= house.roll().maxLength()
                        ? 1
                        : splice.partsWithin(0, house.longestMatched());
        return new Entry(
                way,
                way.patches().stream()
                        .map(patch -> silhouettes.computeIfAbsent(patch.shape(), Silhouette::of))
                        .toList(),
                house.repeatWidth() == 0 ? List.of() : shiftsOf(way.wholePieces()),
                (int) Math.min(fewestParts, way.maxParts()));
    }

    /** If any shift will do, one that lays some piece against an edge will. */
    private List<Long> shiftsOf(List<Patch> pieces) {
        long repeat = house.repeatWidth();
        return pieces.stream()
                .flatMap(piece -> Stream.of(-piece.y(), slackOf(piece) - piece.y()))
                .map(shift -> Math.floorMod(shift, repeat))
                .distinct()
                .filter(shift ->
                        pieces.stream().allMatch(piece -> Math.floorMod(shift + piece.y(), repeat) <= slackOf(piece)))
                .toList();
    }

    private long slackOf(Patch piece) {
        return house.roll().width() - piece.shape().width();
    }
}
