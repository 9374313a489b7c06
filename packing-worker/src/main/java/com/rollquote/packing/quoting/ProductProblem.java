package com.rollquote.packing.quoting;

import com.rollquote.model.demand.PieceDemand;
import com.rollquote.model.demand.PieceDemand.Alternative;
import com.rollquote.model.demand.PieceDemand.Leeway;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.PiecePlan.PlacedPiece;
import com.rollquote.model.request.Band;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.RigidPiece;
import com.rollquote.model.request.RollGoods;
import com.rollquote.model.request.Turn;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;

/** A request's pieces on one of its products, as a packing problem in nanometres and back. */
public final class ProductProblem {
    private final int product;
    private final PackingProblem problem;
    private final List<Origin> origins = new ArrayList<>();

    /** What a cutout stands for: where the request has it, and how it lies in each form. */
    private record Origin(String source, LongFunction<Turn> turnOfForm) {}

    /** One for each alternative, in order. They share their shapes, which are dear to work out. */
    public static List<ProductProblem> of(PackingRequest request, PieceDemand demand) {
        IdentityHashMap<Turn, Shape> shapes = new IdentityHashMap<>();
        return demand.alternatives().stream()
                .map(alternative -> new ProductProblem(
                        request,
                        alternative,
                        turn -> shapes.computeIfAbsent(turn, first -> Shapes.of(first.outline()))))
                .toList();
    }

    private ProductProblem(PackingRequest request, Alternative alternative, Function<Turn, Shape> shapes) {
        product = alternative.product();
        RollGoods goods = request.products().get(product);
        List<Cutout> cutouts = new ArrayList<>();
        for (int index = 0; index < request.pieces().size(); index++) {
            RigidPiece piece = request.pieces().get(index);
            Leeway leeway = alternative.pieces().get(index);
            List<Turn> turns =
                    leeway.turns().stream().map(piece.turnsOn(goods)::get).toList();
            Piece cutout = new Piece(
                    turns.stream().map(shapes).toList(), Objects.requireNonNullElse(leeway.pile(), Piece.FREE));
            cutouts.addAll(Collections.nCopies(piece.quantity(), cutout));
            origins.addAll(
                    Collections.nCopies(piece.quantity(), new Origin(piece.source(), form -> turns.get((int) form))));
        }
        for (Band band : request.bands()) {
            cutouts.add(new Run(
                    band.width().nanometres(),
                    band.step().nanometres(),
                    band.steps(),
                    band.minSteps(),
                    band.maxPieces()));
            origins.add(new Origin(
                    band.source(),
                    steps -> new Turn(
                            Rotation.NONE, Outline.rectangle(band.step().times(steps), band.width()))));
        }
        Length longest = goods.maxLength();
        problem = new PackingProblem(
                new Roll(
                        goods.rollWidth().nanometres(),
                        longest == null ? Roll.ENDLESS : longest.nanometres(),
                        goods.isSheet()),
                cutouts);
    }

    public int product() {
        return product;
    }

    public PackingProblem problem() {
        return problem;
    }

    /** The placements roll by roll, in the order in which they come off it. */
    public PiecePlan planOf(Packing packing) {
        List<PlacedPiece> placed = RollSharing.onFewRolls(problem, packing).stream()
                .sorted(Comparator.comparingInt(Placement::roll)
                        .thenComparingLong(Placement::x)
                        .thenComparingLong(Placement::y))
                .map(this::placedPiece)
                .toList();
        return new PiecePlan(product, placed);
    }

    private PlacedPiece placedPiece(Placement placement) {
        Origin origin = origins.get(placement.cutout());
        Turn turn = origin.turnOfForm().apply(placement.form());
        Point corner = new Point(new Length(placement.x()), new Length(placement.y()));
        return new PlacedPiece(origin.source(), turn.rotation(), turn.outline().movedBy(corner), placement.roll());
    }
}
