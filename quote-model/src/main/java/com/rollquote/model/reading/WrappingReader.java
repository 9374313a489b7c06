package com.rollquote.model.reading;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Terms;
import java.util.Collections;
import java.util.List;

/** Reads a {@code wrapping} request. */
final class WrappingReader implements KindReader {
    private static final List<String> PRESENT_FIELDS = List.of("length", "width", "box", "quantity", "name");
    private static final Length DEFAULT_OVERLAP = Length.millimetres(30);
    private static final int SIDES = 3;

    private final LengthReader lengths;

    WrappingReader(LengthReader lengths) {
        this.lengths = lengths;
    }

    @Override
    public List<String> fields() {
        return List.of("presents", "rotate", "overlap");
    }

    @Override
    public PackingRequest read(Value root, Terms terms) {
        List<RollGoods> products = new GoodsReader(lengths, terms.resolution(), true).read(root.field("products"));
        List<Rotation> rotations =
                root.field("rotate").flag() ? List.of(Rotation.NONE, Rotation.QUARTER) : List.of(Rotation.NONE);
        Length overlap = lengths.zeroOrMoreOr(root.field("overlap"), DEFAULT_OVERLAP);
        List<RigidPiece> papers = root.field("presents").elements(Limits.PLACED_PIECES).stream()
                .filter(value -> value.isObjectOf(PRESENT_FIELDS))
                .map(present -> paper(present, rotations, overlap))
                .toList();
        PackingRequest request = new PackingRequest(Kind.WRAPPING, terms, products, papers, List.of());
        if (root.field("rotate").isSound() && root.field("overlap").isSound()) {
            FitCheck.run(root, request);
        }
        return request;
    }

    private RigidPiece paper(Value present, List<Rotation> rotations, Length overlap) {
        int quantity = present.field("quantity").wholeNumberOr(1, 1, Limits.PLACED_PIECES);
        Value box = present.field("box");
        if (!box.isGiven()) {
            Outline paper = Outline.rectangle(
                    lengths.positive(present.field("length")), lengths.positive(present.field("width")));
            return RigidPiece.of(present.source(), quantity, null, paper, rotations);
        }
        if (present.field("length").isGiven() || present.field("width").isGiven()) {
            box.refuse(
                    "box is given beside a length or a width. Give either the box, or the length and width of its paper.");
        }
        List<Length> sides = box.json().isArray() && box.json().size() == SIDES
                ? box.elements(SIDES).stream().map(lengths::positive).toList()
                : box.refuseAsNot("the box's three sides, as [a, b, c]", Collections.nCopies(SIDES, Limits.SHORTEST));
        return RigidPiece.paperFor(present.source(), quantity, sides, overlap);
    }
}
