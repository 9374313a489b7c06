package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.flooring.problem.Way;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recipes to start a search from. */
final class Starts {
    /** Outweighs any price, so that a way with fewer seams always wins. */
    private static final double PRICE_OF_SEAM = 1e6;

    private final Catalogue catalogue;

    Starts(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Each kit by itself, in the way that is shortest end to end. No plan has to be longer. */
    Recipe roomByRoom() {
        Recipe recipe = byPrice(way -> price(way, 0), false);
        recipe.sortBy(IntStream.range(0, catalogue.tickets).asDoubleStream().toArray());
        return recipe;
    }

    /** A last resort for a pattern on short rolls, where other kits can leave no room for the rest of one. */
    Recipe rollByRoll() {
        Recipe recipe = roomByRoom();
        recipe.keepsKitsApart = true;
        return recipe;
    }

    Recipe withFewestSeams() {
        return byPrice(way -> (way.seams() * PRICE_OF_SEAM + 1) * catalogue.typicalArea + price(way, 0.75), false);
    }

    /** Each takes the ways that are cheapest at some price. Among them is one for each turn of the largest pile. */
    Stream<Recipe> plain() {
        List<Integer> pile = Collections.max(catalogue.turningTogether, Comparator.comparingInt(List::size));
        Stream<Recipe> eachTurn = catalogue.house.kits().get(pile.get(0)).turns().stream()
                .map(turn -> {
                    Recipe recipe = new Recipe(catalogue);
                    catalogue.turningTogether.forEach(group -> chooseWays(
                            recipe,
                            group,
                            way -> group.equals(pile) && way.turn() != turn
                                    ? Double.POSITIVE_INFINITY
                                    : price(way, 0.75),
                            true));
                    return widestFirst(recipe);
                });
        return Stream.concat(Stream.of(0.5, 1.0).map(lostFrom -> byPrice(way -> price(way, lostFrom), true)), eachTurn);
    }

    Recipe random(SplittableRandom random) {
        double lostFrom = 0.5 + random.nextDouble(0.5);
        return byPrice(way -> price(way, lostFrom) * (1 + 0.15 * random.nextDouble()), true);
    }

    /** The plan's ways, with its pieces in their order along the rolls. That mostly gives the plan again. */
    Recipe like(Fitting plan) {
        House house = catalogue.house;
        Recipe recipe = new Recipe(catalogue);
        double[] place = new double[catalogue.tickets];
        Arrays.fill(place, plan.cuts().size());
        int next = 0;
        for (Cut cut : plan.cuts().stream()
                .sorted(Comparator.comparingInt(Cut::roll).thenComparingLong(Cut::x))
                .toList()) {
            int kit = cut.kit();
            recipe.way[kit] = cut.way();
            int ticket = catalogue.firstTicket[kit]
                    + (cut.isPart() ? house.wayOf(cut).patches().size() + recipe.parts[kit]++ : cut.patch());
            boolean isHigh =
                    2 * cut.y() + house.shapeOf(cut).width() > house.roll().width();
            recipe.manner[ticket] = isHigh ? Recipe.HIGH : 0;
            place[ticket] = cut.isPart() ? plan.cuts().size() : next++;
        }
        recipe.sortBy(place);
        return recipe;
    }

    private Recipe byPrice(ToDoubleFunction<Way> price, boolean piecesFills) {
        Recipe recipe = new Recipe(catalogue);
        catalogue.turningTogether.forEach(group -> chooseWays(recipe, group, price, piecesFills));
        return widestFirst(recipe);
    }

    /** Splices go last, when the holes for them are known. */
    private Recipe widestFirst(Recipe recipe) {
        double[] place = new double[catalogue.tickets];
        for (int kit = 0; kit < catalogue.kits; kit++) {
            Way way = recipe.entryOf(kit).way();
            Splice splice = way.splice();
            for (int index = 0; index < way.mostCuts(); index++) {
                place[catalogue.firstTicket[kit] + index] =
                        index < way.patches().size()
                                ? (double) -way.patches().get(index).shape().width()
                                : (double) (catalogue.house.roll().width()
                                        - Objects.requireNonNull(splice).width());
            }
        }
        recipe.sortBy(place);
        return recipe;
    }

    private void chooseWays(Recipe recipe, List<Integer> group, ToDoubleFunction<Way> price, boolean piecesFills) {
        List<double[]> prices = group.stream()
                .map(kit -> catalogue.house.kits().get(kit).ways().stream()
                        .mapToDouble(price)
                        .toArray())
                .toList();
        int turn = Collections.min(
                catalogue.house.kits().get(group.get(0)).turns(),
                Comparator.comparingDouble(candidate -> IntStream.range(0, group.size())
                        .mapToDouble(member ->
                                prices.get(member)[cheapest(group.get(member), candidate, prices.get(member))])
                        .sum()));
        for (int member = 0; member < group.size(); member++) {
            int kit = group.get(member);
            int way = cheapest(kit, turn, prices.get(member));
            Way chosen = catalogue.entry(kit, way).way();
            boolean isFree = chosen.seamsWith(chosen.maxParts()) == chosen.seams();
            recipe.choose(kit, way, piecesFills || isFree ? chosen.maxParts() : 1);
        }
    }

    private int cheapest(int kit, int turn, double[] prices) {
        return IntStream.range(0, prices.length)
                .boxed()
                .filter(way -> catalogue.entry(kit, way).way().turn() == turn)
                .min(Comparator.comparingDouble(way -> prices[way]))
                .orElseThrow();
    }

    /** The area, with the whole width of the roll beside each piece that is wider than a share of it. */
    private double price(Way way, double lostFrom) {
        double rollWidth = (double) catalogue.house.roll().width();
        return way.wholeShapes().stream()
                .mapToDouble(shape -> (double) shape.width() > lostFrom * rollWidth
                        ? (double) shape.length() * rollWidth
                        : shape.area().doubleValue())
                .sum();
    }
}
