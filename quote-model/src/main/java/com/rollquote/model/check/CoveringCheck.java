package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.CoveringPlan.Symmetry;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.CoveringProduct;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.result.PackingBill;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Checks that each option tiles the room within the rules, and that the options form a front. */
final class CoveringCheck {
    private CoveringCheck() {}

    static void verify(CoveringRequest request, CoveringPlan plan, Map<Integer, Long> lowerBounds) {
        List<Option> options = plan.options();
        require(!options.isEmpty(), "No options", plan);
        require(lowerBounds.keySet().containsAll(request.servingProducts()), "A product with no bound", lowerBounds);
        for (Option option : options) {
            checkOption(request, option);
            PlanCheck.checkBound(
                    lowerBounds.getOrDefault(option.product(), 0L),
                    option.cutting().length().nanometres());
        }
        for (int later = 1; later < options.size(); later++) {
            for (Option earlier : options.subList(0, later)) {
                checkOrder(request, earlier, options.get(later));
            }
        }
    }

    private static void checkOption(CoveringRequest request, Option option) {
        List<LaidPiece> pieces = option.placements();
        require(
                option.product() >= 0 && option.product() < request.products().size(),
                "No such product",
                option.product());
        require(
                !pieces.isEmpty() && pieces.size() <= request.maxPieces(),
                "A count of pieces that is not allowed",
                pieces.size());
        CoveringProduct product = request.products().get(option.product());
        require(
                !product.directional()
                        || pieces.stream().map(LaidPiece::rotation).distinct().count() == 1,
                "Directions differ",
                pieces);
        LayoutCheck.verify(product.goods(), option.cutting().placements());
        List<Outline> floors = pieces.stream().map(CoveringCheck::floorOf).toList();
        checkTiling(request.room(), floors);
        CoveringCutCheck.verify(option, product.goods().rollWidth());
        require(
                option.guillotine() || !request.guillotineOnly(),
                "Not the guillotine layout that was asked for",
                pieces);
        require(
                option.symmetry() == symmetryOf(floors, request.room().bounds()),
                "A wrong symmetry",
                option.symmetry());
    }

    private static Outline floorOf(LaidPiece piece) {
        require(piece.source().equals(CoveringRequest.SOURCE), "A piece that was not asked for", piece);
        require(piece.covers() != null && piece.shift() != null, "A piece with no place on the floor", piece);
        Outline covers = Objects.requireNonNull(piece.covers());
        Outline onRoll = covers.turnedBy(piece.rotation()).movedBy(Objects.requireNonNull(piece.shift()));
        require(Region.inside(onRoll).equals(Region.inside(piece.outline())), "A piece is not cut to its floor", piece);
        return covers;
    }

    private static void checkTiling(Outline room, List<Outline> floors) {
        Region covered = Region.of(
                floors.stream().flatMap(floor -> floor.rectangles().stream()).toList());
        require(covered.equals(Region.inside(room)), "The pieces leave bare floor or pass a wall", covered);
        BigDecimal area = floors.stream().map(Outline::area).reduce(BigDecimal.ZERO, BigDecimal::add);
        require(area.compareTo(room.area()) == 0, "Pieces overlap on the floor", floors);
    }

    private static Symmetry symmetryOf(List<Outline> floors, Rectangle bounds) {
        Length sumOfX = bounds.x().from().plus(bounds.x().to());
        Length sumOfY = bounds.y().from().plus(bounds.y().to());
        boolean inX = isKept(floors, corner -> new Point(sumOfX.minus(corner.x()), corner.y()));
        boolean inY = isKept(floors, corner -> new Point(corner.x(), sumOfY.minus(corner.y())));
        if (inX || inY) {
            return inX && inY ? Symmetry.BOTH_MIRRORS : inX ? Symmetry.MIRROR_X : Symmetry.MIRROR_Y;
        }
        return isKept(floors, new Point(sumOfX, sumOfY)::minus) ? Symmetry.HALF_TURN : Symmetry.NONE;
    }

    private static boolean isKept(List<Outline> floors, UnaryOperator<Point> image) {
        Set<Region> given = floors.stream().map(Region::inside).collect(Collectors.toSet());
        return floors.stream()
                .map(floor -> new Outline(floor.corners().stream().map(image).toList()))
                .map(Region::inside)
                .allMatch(given::contains);
    }

    private static void checkOrder(CoveringRequest request, Option earlier, Option later) {
        require(
                earlier.placements().size() < later.placements().size()
                        && PackingBill.rank(request, earlier.cutting())
                                        .compareTo(PackingBill.rank(request, later.cutting()))
                                > 0
                        && (earlier.product() != later.product()
                                || earlier.cutting()
                                        .length()
                                        .exceeds(later.cutting().length())),
                "The options are no front at the count of pieces",
                later.placements().size());
    }
}
