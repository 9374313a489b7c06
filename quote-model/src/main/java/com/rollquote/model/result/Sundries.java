package com.rollquote.model.result;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.request.FloorRoom;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.Stair;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a fitter needs to know besides the carpet. Areas are in the square of the request's unit.
 *
 * @param netArea of the floors, and of the treads and risers of the stairs
 * @param gripper round each room but for its doors, and two lengths across each step
 */
record Sundries(BigDecimal netArea, BigDecimal seamLength, BigDecimal gripper, BigDecimal underlay) {

    private static final BigDecimal UNDERLAY_PER_AREA = new BigDecimal("1.05");
    private static final int GRIPPERS_PER_STEP = 2;
    private static final int DECIMALS = 6;

    static Sundries of(FlooringRequest request, List<FloorPlan.Seam> seams) {
        BigDecimal unit = request.terms().unit().one().toDecimal();
        BigDecimal area = sum(Stream.concat(
                request.rooms().stream().map(room -> room.outline().area()),
                request.stairs().stream().map(Sundries::area)));
        BigDecimal gripper = sum(Stream.concat(
                request.rooms().stream().map(Sundries::gripper),
                request.stairs().stream().map(Sundries::gripper)));
        return new Sundries(
                in(unit.pow(2), area),
                in(unit, sum(seams.stream().map(seam -> distance(seam.from(), seam.to())))),
                in(unit, gripper),
                in(unit.pow(2), area.multiply(UNDERLAY_PER_AREA)));
    }

    private static BigDecimal area(Stair stair) {
        return stepArea(stair, stair.width(), stair.tread())
                .multiply(BigDecimal.valueOf(stair.steps()))
                .add(sum(stair.winders().stream().map(winder -> stepArea(stair, winder.width(), winder.tread()))));
    }

    private static BigDecimal stepArea(Stair stair, Length width, Length tread) {
        return width.toDecimal().multiply(tread.plus(stair.riser()).toDecimal());
    }

    private static BigDecimal gripper(FloorRoom room) {
        List<Point> corners = room.outline().corners();
        return sum(IntStream.range(0, corners.size())
                        .mapToObj(corner -> distance(corners.get(corner), corners.get((corner + 1) % corners.size()))))
                .subtract(sum(room.doors().stream().map(door -> distance(door.from(), door.to()))));
    }

    private static BigDecimal gripper(Stair stair) {
        return stair.winders().stream()
                .map(Stair.Winder::width)
                .reduce(stair.width().times(stair.steps()), Length::plus)
                .times(GRIPPERS_PER_STEP)
                .toDecimal();
    }

    private static BigDecimal distance(Point from, Point to) {
        Point step = to.minus(from);
        return BigDecimal.valueOf(Math.round(StrictMath.hypot(
                (double) step.x().nanometres(), (double) step.y().nanometres())));
    }

    private static BigDecimal sum(Stream<BigDecimal> terms) {
        return terms.reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal in(BigDecimal unit, BigDecimal amount) {
        return amount.divide(unit, DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
    }
}
