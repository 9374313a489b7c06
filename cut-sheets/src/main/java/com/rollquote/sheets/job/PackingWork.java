package com.rollquote.sheets.job;

import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.Kind;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RollGoods;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Ready pieces, and the paper for presents. */
final class PackingWork {
    private PackingWork() {}

    static Work of(PackingRequest request, PiecePlan plan, Names names) {
        Tape tape = new Tape(request.terms().unit());
        RollGoods goods = request.goods(plan.product());
        Stock stock = new Stock(
                goods.isSheet() ? Stock.Form.SHEET : Stock.Form.BROAD,
                names.ofProduct(plan.product()),
                goods.rollWidth(),
                Length.ZERO,
                Length.ZERO,
                request.kind() == Kind.PIECES);
        Map<String, Length> stepLengths = request.bands().stream()
                .filter(band -> band.source().startsWith("stairs/"))
                .collect(Collectors.toMap(Band::source, Band::step));
        BroadRolls rolls = new BroadRolls(goods, stock, tape);
        List<Place> uses = new ArrayList<>();
        for (PiecePlan.PlacedPiece piece :
                BroadRolls.inOrder(plan.placements(), PiecePlan.PlacedPiece::roll, PiecePlan.PlacedPiece::outline)) {
            Length step = stepLengths.get(piece.source());
            String name = names.of(piece.source())
                    + (step == null
                            ? ""
                            : ", "
                                    + Words.count(
                                            piece.outline().bounds().length().floorDiv(step), "step"));
            boolean showsTurn = stock.hasPile() && piece.rotation() != Rotation.NONE;
            Cut cut = rolls.add(
                    piece.roll(),
                    piece.outline(),
                    name,
                    showsTurn ? "Turned " + piece.rotation().degrees() + "° counter-clockwise." : "");
            uses.add(new Place.Use(cut.number(), name, cut.size(stock, tape)));
        }
        return new Work(rolls.rolls(), uses, List.of(BroadRolls.GUIDANCE), List.of());
    }
}
