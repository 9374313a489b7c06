package com.rollquote.sheets.job;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carpet or vinyl for rooms and stairs. */
final class FlooringWork {
    private final FlooringRequest request;
    private final FloorPlan.Laying laying;
    private final Names names;
    private final Tape tape;
    private final Map<String, List<Place.FloorPiece>> floorPieces = new HashMap<>();
    private final Map<String, List<Place.Run>> runs = new HashMap<>();
    private final Map<String, Map<Integer, Integer>> winders = new HashMap<>();
    private final BroadRolls rolls;

    FlooringWork(FlooringRequest request, FloorPlan.Laying laying, Names names) {
        this.request = request;
        this.laying = laying;
        this.names = names;
        tape = new Tape(request.terms().unit());
        Carpet carpet = request.products().get(laying.product());
        Stock stock = new Stock(
                Stock.Form.BROAD,
                names.ofProduct(laying.product()),
                carpet.goods().rollWidth(),
                carpet.repeatLength(),
                carpet.selvedge(),
                true);
        rolls = new BroadRolls(carpet.goods(), stock, tape);
        BroadRolls.inOrder(laying.placements(), LaidPiece::roll, LaidPiece::outline)
                .forEach(this::add);
    }

    Work work() {
        List<Place> places = Stream.<Place>concat(
                        IntStream.range(0, request.rooms().size()).mapToObj(this::floor),
                        IntStream.range(0, request.stairs().size()).mapToObj(this::flight))
                .toList();
        return new Work(rolls.rolls(), places, guidance(), List.of());
    }

    private void add(LaidPiece piece) {
        String source = piece.source();
        if (piece.covers() != null) {
            floorPieces
                    .computeIfAbsent(source, first -> new ArrayList<>())
                    .add(new Place.FloorPiece(
                            cut(piece, ""), piece.covers(), piece.rotation().reversed()));
        } else if (piece.winder() != null) {
            String winder = names.of(source + "/winders/" + piece.winder(), "winder " + (piece.winder() + 1));
            winders.computeIfAbsent(source, first -> new TreeMap<>()).put(piece.winder(), cut(piece, ", " + winder));
        } else {
            int firstStep = Objects.requireNonNull(piece.firstStep());
            Length stepLength = request.stairs().get(Names.indexIn(source)).stepLength();
            int steps = Math.toIntExact(piece.outline().bounds().length().floorDiv(stepLength));
            runs.computeIfAbsent(source, first -> new ArrayList<>())
                    .add(new Place.Run(cut(piece, ", " + Words.steps(firstStep + 1L, steps)), firstStep, steps));
        }
    }

    private int cut(LaidPiece piece, String part) {
        return rolls.add(piece.roll(), piece.outline(), names.of(piece.source()) + part, "")
                .number();
    }

    private Place.Floor floor(int index) {
        FloorRoom room = request.rooms().get(index);
        String source = "rooms/" + index;
        return new Place.Floor(
                names.of(source),
                room.outline(),
                floorPieces.getOrDefault(source, List.of()),
                laying.seams().stream()
                        .filter(seam -> seam.room() == index)
                        .map(seam -> new Line(seam.from(), seam.to()))
                        .toList(),
                room.doors().stream()
                        .map(door -> new Line(door.from(), door.to()))
                        .toList(),
                CoveringPlan.Symmetry.NONE);
    }

    private Place.Flight flight(int index) {
        String source = "stairs/" + index;
        return new Place.Flight(
                names.of(source),
                request.stairs().get(index),
                runs.getOrDefault(source, List.of()).stream()
                        .sorted(Comparator.comparingInt(Place.Run::firstStep))
                        .toList(),
                List.copyOf(winders.getOrDefault(source, Map.of()).values()));
    }

    private List<String> guidance() {
        Carpet carpet = request.products().get(laying.product());
        Length allowance = request.rules().allowance();
        String pile = Words.sentences(
                "Arrows show which way the pile runs: mark one on the back of each piece as you cut it.",
                request.stairs().isEmpty() ? "" : "On stairs it runs down, and steps count from the top.",
                allowance.isZero() ? "" : "Sizes include the allowance of " + tape.cut(allowance) + ".",
                carpet.selvedge().isZero()
                        ? ""
                        : "At each edge of the roll, " + tape.cut(carpet.selvedge()) + " cannot be laid.",
                carpet.repeatLength().isZero() && carpet.repeatWidth().isZero()
                        ? ""
                        : "Keep to the starts: the pattern only matches if each piece is cut where it is drawn.");
        return List.of(BroadRolls.GUIDANCE, pile);
    }
}
