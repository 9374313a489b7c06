package com.rollquote.model.reading;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Terms;
import java.util.List;
import java.util.stream.Stream;

/** Reads a {@code pieces} request. */
final class PiecesReader implements KindReader {
    private static final List<String> PIECE_FIELDS =
            List.of("outline", "length", "width", "quantity", "rotations", "pileGroup", "name");
    private static final List<String> STAIR_FIELDS =
            List.of("width", "stepLength", "steps", "minStepsPerPiece", "maxPieces", "name");
    private static final List<String> FILLER_FIELDS = List.of("width", "length", "minPieceLength", "maxPieces", "name");

    private final LengthReader lengths;

    PiecesReader(LengthReader lengths) {
        this.lengths = lengths;
    }

    @Override
    public List<String> fields() {
        return List.of("pieces", "stairs", "fillers");
    }

    @Override
    public PackingRequest read(Value root, Terms terms) {
        List<RollGoods> products = new GoodsReader(lengths, terms.resolution(), false).read(root.field("products"));
        List<RigidPiece> pieces =
                entries(root.field("pieces"), PIECE_FIELDS).map(this::piece).toList();
        List<Band> bands = Stream.concat(
                        entries(root.field("stairs"), STAIR_FIELDS).map(this::stair),
                        entries(root.field("fillers"), FILLER_FIELDS).map(filler -> filler(filler, terms.resolution())))
                .toList();
        if (pieces.isEmpty()
                && bands.isEmpty()
                && fields().stream().map(root::field).allMatch(Value::isSound)) {
            root.field("pieces")
                    .refuse("There is nothing to cut. Give at least one entry in pieces, stairs or fillers.");
        }
        PackingRequest request = new PackingRequest(Kind.PIECES, terms, products, pieces, bands);
        FitCheck.run(root, request);
        return request;
    }

    private static Stream<Value> entries(Value list, List<String> fields) {
        return list.optionalElements(Limits.PLACED_PIECES).stream().filter(value -> value.isObjectOf(fields));
    }

    private RigidPiece piece(Value value) {
        List<Rotation> allowed = RotationsReader.readOr(value.field("rotations"), List.of(Rotation.NONE));
        return RigidPiece.of(
                value.source(),
                value.field("quantity").wholeNumberOr(1, 1, Limits.PLACED_PIECES),
                value.field("pileGroup").optionalText(),
                new OutlineReader(lengths).read(value),
                allowed);
    }

    private Band stair(Value value) {
        int steps = value.field("steps").wholeNumber(1, Limits.PLACED_PIECES);
        int mostInAPiece = value.field("steps").isSound() ? steps : Limits.PLACED_PIECES;
        Length step = lengths.positive(value.field("stepLength"));
        if (step.times(steps).exceeds(Limits.LONGEST)) {
            value.refuse("The stair is " + lengths.unit().describe(step.times(steps)) + " long in all, but must be "
                    + Limits.LENGTH_RANGE + ".");
        }
        return new Band(
                value.source(),
                lengths.positive(value.field("width")),
                step,
                steps,
                value.field("minStepsPerPiece").wholeNumberOr(1, 1, mostInAPiece),
                value.field("maxPieces").wholeNumberOr(steps, 1, Limits.PLACED_PIECES));
    }

    private Band filler(Value value, Length resolution) {
        Length length = lengths.positive(value.field("length"));
        Value shortestValue = value.field("minPieceLength");
        Length shortest = lengths.positive(shortestValue);
        if (value.isSound() && shortest.exceeds(length)) {
            shortestValue.refuseAsNot(
                    "at most the filler's length, " + lengths.unit().describe(length), shortest);
        }
        return new Band(
                value.source(),
                lengths.positive(value.field("width")),
                resolution,
                length.ceilDiv(resolution),
                shortest.ceilDiv(resolution),
                value.field("maxPieces").wholeNumber(1, Limits.PLACED_PIECES));
    }
}
