package com.rollquote.packing.flooring;

import static org.assertj.core.api.Assertions.assertThat;

import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Kit;
import com.rollquote.packing.flooring.problem.Patch;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.flooring.problem.Way;
import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Houses small enough for brute force, and the brute force. Nothing here uses the solver's code. */
final class SmallHouses {
    private final House house;
    private final int cap;
    private final int length;

    private SmallHouses(House house, int cap, int length) {
        this.house = house;
        this.cap = cap;
        this.length = length;
    }

    static House random(Random random, long maxLength) {
        int width = 3 + random.nextInt(3);
        int repeatLength = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 0;
        int repeatWidth = random.nextInt(4) == 0 ? 2 : 0;
        List<Kit> kits = new ArrayList<>();
        for (int kit = 1 + random.nextInt(2); kit > 0; kit--) {
            List<Way> ways = new ArrayList<>();
            for (int way = 0; way < 3; way++) {
                List<Patch> patches = Stream.generate(() -> patch(random, width - 1))
                        .limit(way == 2 ? 2 : 1)
                        .toList();
                Splice fill = way < 2 && random.nextBoolean() ? fill(random) : null;
                ways.add(new Way(way % 2, patches.size() - (fill == null ? 1 : 0), patches, fill));
            }
            kits.add(new Kit(random.nextBoolean() ? 0 : Piece.FREE, ways));
        }
        if (kits.size() == 1 || random.nextInt(3) == 0) {
            int step = 1 + random.nextInt(2);
            Splice stair = new Splice(0, 0, 4, 1 + random.nextInt(2), step, 0, step, 2, List.of(), false);
            kits.add(new Kit(Piece.FREE, List.of(new Way(0, 0, List.of(), stair))));
        }
        return new House(new Roll(width, maxLength, false), repeatLength, repeatWidth, kits);
    }

    /** Narrower than the roll, so that a repeat of 2 across can always be met. */
    private static Patch patch(Random random, int widest) {
        int width = 1 + random.nextInt(widest);
        int length = 1 + random.nextInt(3);
        boolean isNotched = width > 1 && length > 1 && random.nextBoolean();
        Box foot = random.nextBoolean() ? new Box(1, 0, length, 1) : new Box(1, width - 1, length, width);
        Shape shape = isNotched ? Shape.of(List.of(new Box(0, 0, 1, width), foot)) : Shape.rectangle(length, width);
        return new Patch(shape, random.nextInt(3), random.nextInt(2));
    }

    private static Splice fill(Random random) {
        List<Splice.Doorway> doorways =
                random.nextBoolean() ? List.of() : List.of(new Splice.Doorway(1, 3 + random.nextInt(2)));
        return new Splice(
                random.nextInt(3),
                random.nextInt(2),
                3 + random.nextInt(3),
                1,
                1 + random.nextInt(2),
                random.nextInt(2),
                1 + random.nextInt(2),
                2 + random.nextInt(2),
                doorways,
                true);
    }

    /** On one roll with no end. */
    static int leastLength(House house, int cap) {
        int length = 1;
        while (!new SmallHouses(house, cap, length).layKits(0, new ArrayList<>())) {
            length++;
        }
        return length;
    }

    static void assertValid(House house, Fitting plan) {
        assertThat(isValid(house, plan.cuts())).as("%s in %s", plan, house).isTrue();
        for (int kit = 0; kit < house.kits().size(); kit++) {
            int index = kit;
            List<Cut> own = plan.cuts().stream()
                    .filter(cut -> cut.kit() == index)
                    .map(cut -> cut.at(0, 0, 0))
                    .toList();
            assertThat(cuttingsOf(house, kit).map(Set::copyOf)).contains(Set.copyOf(own));
            assertThat(own).doesNotHaveDuplicates();
        }
    }

    private boolean layKits(int kit, List<Cut> laid) {
        return kit == house.kits().size()
                || cuttingsOf(house, kit).anyMatch(pieces -> keepsCap(laid, pieces) && layPieces(kit, pieces, laid));
    }

    private boolean keepsCap(List<Cut> laid, List<Cut> pieces) {
        return Fitting.of(house, Stream.concat(laid.stream(), pieces.stream()).toList())
                        .seams()
                <= cap;
    }

    private boolean layPieces(int kit, List<Cut> pieces, List<Cut> laid) {
        if (pieces.isEmpty()) {
            return layKits(kit + 1, laid);
        }
        Shape shape = house.shapeOf(pieces.get(0));
        for (int x = 0; x + shape.length() <= length; x++) {
            for (int y = 0; y + shape.width() <= house.roll().width(); y++) {
                Cut next = pieces.get(0).at(0, x, y);
                if (laid.stream().allMatch(other -> agree(house, other, next))) {
                    laid.add(next);
                    if (layPieces(kit, pieces.subList(1, pieces.size()), laid)) {
                        return true;
                    }
                    laid.remove(laid.size() - 1);
                }
            }
        }
        return false;
    }

    private static Stream<List<Cut>> cuttingsOf(House house, int kit) {
        List<Way> ways = house.kits().get(kit).ways();
        return IntStream.range(0, ways.size())
                .boxed()
                .flatMap(way -> {
                    List<Cut> patches = IntStream.range(
                                    0, ways.get(way).patches().size())
                            .mapToObj(patch -> new Cut(kit, way, patch, 0, 0, 0, 0, 0))
                            .toList();
                    Splice splice = ways.get(way).splice();
                    return splice == null ? Stream.of(patches) : withParts(patches, splice, 0, splice.maxParts());
                })
                .map(cuts -> cuts.stream()
                        .map(cut -> new Cut(kit, cuts.get(0).way(), cut.patch(), cut.from(), cut.to(), 0, 0, 0))
                        .toList());
    }

    private static Stream<List<Cut>> withParts(List<Cut> before, Splice splice, long from, int parts) {
        if (from == splice.length()) {
            return Stream.of(before);
        }
        return LongStream.rangeClosed(from + splice.shortest(), splice.length())
                .filter(to -> parts > 0
                        && (to == splice.length()
                                || (to % splice.step() == 0
                                        && splice.doorways().stream()
                                                .noneMatch(door -> door.from() < to && to < door.to()))))
                .boxed()
                .flatMap(to -> withParts(
                        Stream.concat(before.stream(), Stream.of(new Cut(0, 0, Cut.PART, from, to, 0, 0, 0)))
                                .toList(),
                        splice,
                        to,
                        parts - 1));
    }

    private static boolean isValid(House house, List<Cut> cuts) {
        Box roll = new Box(0, 0, house.roll().maxLength(), house.roll().width());
        return cuts.stream()
                .allMatch(cut -> (cut.roll() == 0 || roll.x1() < Roll.ENDLESS)
                        && boxesOf(house, cut).allMatch(roll::contains)
                        && cuts.stream().allMatch(other -> other.equals(cut) || agree(house, cut, other)));
    }

    private static boolean agree(House house, Cut one, Cut other) {
        int pile = house.kits().get(one.kit()).pile();
        if (pile != Piece.FREE
                && pile == house.kits().get(other.kit()).pile()
                && house.wayOf(one).turn() != house.wayOf(other).turn()) {
            return false;
        }
        Patch first = placeOf(house, one);
        Patch second = placeOf(house, other);
        boolean matches = isMultiple(one.x() - first.x() - other.x() + second.x(), house.repeatLength())
                && isMultiple(one.y() - first.y() - other.y() + second.y(), house.repeatWidth());
        return (one.kit() != other.kit() || matches)
                && (one.roll() != other.roll()
                        || boxesOf(house, one)
                                .noneMatch(box -> boxesOf(house, other).anyMatch(box::overlaps)));
    }

    private static Patch placeOf(House house, Cut cut) {
        Way way = house.wayOf(cut);
        return cut.isPart()
                ? new Patch(
                        house.shapeOf(cut),
                        way.splice().x() + cut.from(),
                        way.splice().y())
                : way.patches().get(cut.patch());
    }

    private static Stream<Box> boxesOf(House house, Cut cut) {
        return house.shapeOf(cut).boxes().stream().map(box -> box.movedBy(cut.x(), cut.y()));
    }

    private static boolean isMultiple(long distance, long repeat) {
        return repeat == 0 || distance % repeat == 0;
    }
}
