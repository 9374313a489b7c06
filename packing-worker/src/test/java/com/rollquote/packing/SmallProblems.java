package com.rollquote.packing;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded problems that brute force can solve: up to five placements on a roll up to four wide. */
public final class SmallProblems {
    private static final List<List<Box>> NOTCHED = List.of(
            List.of(new Box(0, 0, 1, 2), new Box(1, 0, 2, 1)),
            List.of(new Box(0, 0, 1, 2), new Box(1, 0, 3, 1)),
            List.of(new Box(0, 0, 1, 2), new Box(1, 1, 2, 3)),
            List.of(new Box(0, 0, 1, 2), new Box(1, 0, 2, 1), new Box(2, 0, 3, 2)),
            List.of(new Box(0, 1, 2, 2), new Box(2, 0, 3, 3)));

    private SmallProblems() {}

    /** With notches, rotations, equal pieces, piles and runs, on an endless roll, short rolls or a sheet. */
    public static PackingProblem any(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int width = random.nextInt(3, 5);
        List<Cutout> cutouts = new ArrayList<>();
        if (random.nextInt(3) == 0) {
            int minSteps = random.nextInt(1, 3);
            cutouts.add(new Run(random.nextInt(1, 3), 1, random.nextInt(minSteps, 7), minSteps, random.nextInt(2, 4)));
        }
        boolean hasPile = random.nextInt(3) == 0;
        int parts = random.nextInt(3, 6);
        while (cutouts.stream().mapToInt(Cutout::maxParts).sum() < parts) {
            boolean isCopy =
                    !cutouts.isEmpty() && cutouts.get(cutouts.size() - 1) instanceof Piece && random.nextInt(4) == 0;
            cutouts.add(
                    isCopy ? cutouts.get(cutouts.size() - 1) : piece(random, width, hasPile && random.nextBoolean()));
        }
        return new PackingProblem(roll(random, width), cutouts);
    }

    /** Rectangles whose area fills a whole length, be that possible or not. */
    public static PackingProblem withoutSlack(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (true) {
            boolean mayTurn = random.nextBoolean();
            List<Cutout> cutouts = Stream.generate(() -> Shape.rectangle(random.nextInt(1, 4), random.nextInt(1, 4)))
                    .limit(random.nextInt(3, 7))
                    .<Cutout>map(shape -> new Piece(
                            mayTurn ? Stream.of(shape, turned(shape)).distinct().toList() : List.of(shape), Piece.FREE))
                    .toList();
            PackingProblem problem = new PackingProblem(Roll.endless(4), cutouts);
            if (problem.area().intValue() % 4 == 0 && problem.lengthOfArea() >= 3) {
                return problem;
            }
        }
    }

    /** The same problem on a grid so many times finer, along and across. */
    public static PackingProblem magnified(PackingProblem problem, long along, long across) {
        List<Cutout> cutouts = problem.cutouts().stream()
                .<Cutout>map(cutout -> cutout instanceof Run run
                        ? new Run(run.width() * across, run.step() * along, run.steps(), run.minSteps(), run.maxParts())
                        : new Piece(
                                cutout.wholeShapes().stream()
                                        .map(shape -> Shape.of(shape.boxes().stream()
                                                .map(box -> new Box(
                                                        box.x0() * along,
                                                        box.y0() * across,
                                                        box.x1() * along,
                                                        box.y1() * across))
                                                .toList()))
                                        .toList(),
                                ((Piece) cutout).pile()))
                .toList();
        Roll roll = problem.roll();
        long maxLength = roll.maxLength() == Roll.ENDLESS ? Roll.ENDLESS : roll.maxLength() * along;
        return new PackingProblem(new Roll(roll.width() * across, maxLength, roll.isSheet()), cutouts);
    }

    private static Roll roll(SplittableRandom random, int width) {
        return switch (random.nextInt(4)) {
            case 0 -> new Roll(width, random.nextInt(3, 6), false);
            case 1 -> new Roll(width, random.nextInt(3, 7), true);
            default -> Roll.endless(width);
        };
    }

    private static Piece piece(SplittableRandom random, int width, boolean isInPile) {
        Shape shape = random.nextBoolean()
                ? Shape.of(NOTCHED.get(random.nextInt(NOTCHED.size())))
                : Shape.rectangle(random.nextInt(1, 4), random.nextInt(1, 4));
        List<Shape> turns =
                Stream.iterate(shape, SmallProblems::turned).limit(4).toList();
        if (isInPile) {
            return new Piece(turns.subList(0, 3), 0);
        }
        List<Integer> allowed = List.of(List.of(0), List.of(0, 2), List.of(0, 1), List.of(0, 1, 2, 3))
                .get(random.nextInt(4));
        return new Piece(
                allowed.stream()
                        .map(turns::get)
                        .filter(turn -> turn.width() <= width)
                        .distinct()
                        .toList(),
                Piece.FREE);
    }

    private static Shape turned(Shape shape) {
        return Shape.of(shape.boxes().stream()
                .map(box -> new Box(shape.width() - box.y1(), box.x0(), shape.width() - box.y0(), box.x1()))
                .toList());
    }
}
