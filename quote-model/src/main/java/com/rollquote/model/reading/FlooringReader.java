package com.rollquote.model.reading;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Carpet;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.LayingRules;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Stair;
import com.rollquote.model.request.Terms;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a {@code flooring} request. */
final class FlooringReader implements KindReader {

    private static final List<String> CARPET_FIELDS = List.of("edgeTrim", "repeatLength", "repeatWidth");
    private static final List<String> ROOM_FIELDS =
            List.of("outline", "length", "width", "rotations", "pileGroup", "doors", "maxSeams", "fillSide", "name");
    private static final List<String> STAIR_FIELDS =
            List.of("width", "tread", "riser", "tuck", "steps", "minStepsPerPiece", "maxPieces", "winders", "name");
    private static final List<String> WINDER_FIELDS = List.of("width", "tread", "name");
    private static final Length DEFAULT_ALLOWANCE = Length.millimetres(100);
    private static final Length DEFAULT_TUCK = Length.millimetres(25);
    private static final Length DEFAULT_MIN_PIECE_WIDTH = Length.millimetres(150);
    private static final Length DEFAULT_MIN_PIECE_LENGTH = Length.millimetres(1000);
    private static final int DEFAULT_CROSS_SEAMS = 2;

    private final LengthReader lengths;
    private final OutlineReader outlines;

    FlooringReader(LengthReader lengths) {
        this.lengths = lengths;
        outlines = OutlineReader.ofAnySimpleShape(lengths);
    }

    @Override
    public List<String> fields() {
        return List.of(
                "rooms", "stairs", "allowance", "seamPolicy", "maxCrossSeams", "minPieceWidth", "minPieceLength");
    }

    @Override
    public FlooringRequest read(Value root, Terms terms) {
        List<Carpet> products =
                new GoodsReader(lengths, terms.resolution(), CARPET_FIELDS).read(root.field("products"), this::carpet);
        Map<Value, FloorRoom> rooms = new LinkedHashMap<>();
        entries(root.field("rooms"), Limits.ROOMS, ROOM_FIELDS).forEach(value -> rooms.put(value, room(value)));
        Map<Value, Stair> stairs = new LinkedHashMap<>();
        entries(root.field("stairs"), Limits.STAIRS, STAIR_FIELDS).forEach(value -> stairs.put(value, stair(value)));
        if (rooms.isEmpty()
                && stairs.isEmpty()
                && root.field("rooms").isSound()
                && root.field("stairs").isSound()) {
            root.field("rooms").refuse("There is nothing to lay. Give at least one entry in rooms or stairs.");
        }
        FlooringRequest request = new FlooringRequest(
                terms, products, List.copyOf(rooms.values()), List.copyOf(stairs.values()), rules(root));
        new FloorFitCheck(root, request).run(rooms, stairs);
        return request;
    }

    private static Stream<Value> entries(Value list, int most, List<String> fields) {
        return list.optionalElements(most).stream().filter(value -> value.isObjectOf(fields));
    }

    private Carpet carpet(Value value, RollGoods goods) {
        Value edgeTrim = value.field("edgeTrim");
        Value repeatLength = value.field("repeatLength");
        Value repeatWidth = value.field("repeatWidth");
        Carpet carpet = new Carpet(
                goods,
                lengths.zeroOrMoreOr(edgeTrim, Length.ZERO),
                lengths.zeroOrMoreOr(repeatLength, Length.ZERO),
                lengths.zeroOrMoreOr(repeatWidth, Length.ZERO));
        if (value.field("rollWidth").isSound()) {
            String rollWidth = "rollWidth, " + lengths.unit().describe(goods.rollWidth());
            if (edgeTrim.isSound() && !carpet.usableWidth().isPositive()) {
                edgeTrim.refuseAsNot("less than " + rollWidth, carpet);
            }
            if (repeatWidth.isSound() && carpet.repeatWidth().exceeds(goods.rollWidth())) {
                repeatWidth.refuseAsNot("at most " + rollWidth, carpet);
            }
        }
        Length longest = goods.maxLength();
        if (longest != null
                && value.field("maxRollLength").isSound()
                && repeatLength.isSound()
                && !longest.exceeds(carpet.repeatLength())) {
            repeatLength.refuseAsNot(
                    "less than maxRollLength, " + lengths.unit().describe(longest), carpet);
        }
        return carpet;
    }

    private FloorRoom room(Value value) {
        Outline outline = outlines.read(value);
        boolean isOutlineSound =
                Stream.of("outline", "length", "width").map(value::field).allMatch(Value::isSound);
        Value maxSeams = value.field("maxSeams");
        return new FloorRoom(
                value.field("name").optionalText(),
                outline,
                RotationsReader.readOr(value.field("rotations"), List.of(Rotation.values())),
                value.field("pileGroup").optionalText(),
                new DoorReader(outlines).read(value.field("doors"), isOutlineSound ? outline : null),
                maxSeams.isGiven() ? maxSeams.wholeNumber(0, Limits.PLACED_PIECES) : null,
                value.field("fillSide").oneOfOr(FloorRoom.FillSide.EITHER));
    }

    private Stair stair(Value value) {
        List<Stair.Winder> winders = entries(value.field("winders"), Limits.WINDERS_PER_STAIR, WINDER_FIELDS)
                .map(winder -> new Stair.Winder(
                        lengths.positive(winder.field("width")), lengths.positive(winder.field("tread"))))
                .toList();
        int fewestSteps = winders.isEmpty() && value.field("winders").isSound() ? 1 : 0;
        int steps = value.field("steps").wholeNumber(fewestSteps, Limits.PLACED_PIECES);
        int mostInAPiece = value.field("steps").isSound() && steps > 0 ? steps : Limits.PLACED_PIECES;
        Stair stair = new Stair(
                value.field("name").optionalText(),
                lengths.positive(value.field("width")),
                lengths.positive(value.field("tread")),
                lengths.zeroOrMore(value.field("riser")),
                lengths.zeroOrMoreOr(value.field("tuck"), DEFAULT_TUCK),
                steps,
                value.field("minStepsPerPiece").wholeNumberOr(1, 1, mostInAPiece),
                value.field("maxPieces").wholeNumberOr(steps, 1, Limits.PLACED_PIECES),
                winders);
        Length whole = stair.stepLength().times(steps);
        if (whole.exceeds(Limits.LONGEST)) {
            value.refuse("The stair is " + lengths.unit().describe(whole) + " long in all, but must be "
                    + Limits.LENGTH_RANGE + ".");
        }
        return stair;
    }

    private LayingRules rules(Value root) {
        return new LayingRules(
                lengths.zeroOrMoreOr(root.field("allowance"), DEFAULT_ALLOWANCE),
                root.field("seamPolicy").oneOfOr(LayingRules.SeamPolicy.FEWEST),
                root.field("maxCrossSeams").wholeNumberOr(DEFAULT_CROSS_SEAMS, 0, Limits.CROSS_SEAMS),
                smallest(root.field("minPieceWidth"), DEFAULT_MIN_PIECE_WIDTH),
                smallest(root.field("minPieceLength"), DEFAULT_MIN_PIECE_LENGTH));
    }

    /** Zero asks for no minimum, but a piece is never nothing. */
    private Length smallest(Value value, Length fallback) {
        return Length.max(Limits.SHORTEST, lengths.zeroOrMoreOr(value, fallback));
    }
}
