package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Patch;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.problem.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Follows a recipe: lays each piece as near the start as it will go, and cuts splices to the holes that are left. */
final class Fitter {
    private final Catalogue catalogue;
    private final House house;
    private final Rolls rolls;
    private final Match match = new Match();
    private final Nester nester = new Nester(match);
    private final PartFinder partFinder;
    private final Strain strain;
    private final List<Cut> cuts = new ArrayList<>();

    /** By kit: how far its splice is laid, in how many parts, and what its first piece has settled for the others. */
    private final long[] laidTo;

    private final int[] partsLaid;
    private final int[] tiedTo;
    private final long[] shiftAlong;
    private final int[] firstRoll;

    Fitter(Catalogue catalogue) {
        this.catalogue = catalogue;
        house = catalogue.house;
        rolls = new Rolls(catalogue);
        partFinder = new PartFinder(house, rolls, match);
        strain = new Strain(house, rolls);
        laidTo = new long[catalogue.kits];
        partsLaid = new int[catalogue.kits];
        tiedTo = new int[catalogue.kits];
        shiftAlong = new long[catalogue.kits];
        firstRoll = new int[catalogue.kits];
    }

    /**
     * Returns how far the recipe is from meeting the target length, as {@link Strain} measures it. That is infinite, and
     * there is no plan, if it passes {@code giveUpAt} or the recipe does not fit the rolls.
     */
    double lay(Recipe recipe, long target, double giveUpAt) {
        rolls.clear();
        cuts.clear();
        strain.begin(target);
        Arrays.fill(laidTo, 0);
        Arrays.fill(partsLaid, 0);
        Arrays.fill(tiedTo, Rolls.UNTIED);
        Arrays.fill(firstRoll, -1);
        for (int ticket : recipe.order) {
            if (!use(recipe, ticket, target) || strain.total() > giveUpAt) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return strain.total();
    }

    /** Of the last plan. */
    long length() {
        return rolls.totalUsed;
    }

    Fitting fitting() {
        return Fitting.of(house, cuts);
    }

    private boolean use(Recipe recipe, int ticket, long target) {
        int kit = catalogue.kitOfTicket[ticket];
        int index = ticket - catalogue.firstTicket[kit];
        Catalogue.Entry entry = recipe.entryOf(kit);
        Splice splice = entry.way().splice();
        if (index < entry.patches().size()) {
            Patch patch = entry.way().patches().get(index);
            matchTo(recipe, kit, patch.x(), patch.y());
            int roll = findPlace(recipe, kit, entry.patches().get(index), recipe.manner[ticket]);
            return roll >= 0
                    && put(
                            new Cut(kit, recipe.way[kit], index, 0, 0, roll, nester.x, nester.y),
                            entry.patches().get(index),
                            patch.shape(),
                            patch.x());
        }
        boolean hasPartLeft = splice != null && index < recipe.ticketsOf(kit) && laidTo[kit] < splice.length();
        return !hasPartLeft || layPart(recipe, kit, Objects.requireNonNull(splice), recipe.manner[ticket], target);
    }

    private boolean layPart(Recipe recipe, int kit, Splice splice, int manner, long target) {
        long from = laidTo[kit];
        int partsLeft = recipe.parts[kit] - partsLaid[kit]++;
        matchTo(recipe, kit, splice.x() + from, splice.y());
        boolean fitsHole =
                !recipe.keepsKitsApart && partFinder.find(splice, from, partsLeft, tiedTo[kit], manner, target);
        long to = fitsHole ? partFinder.end : partFinder.endOfEvenPart(splice, from, partsLeft);
        if (to == Splice.NO_CUT) {
            return false;
        }
        laidTo[kit] = to;
        Shape shape = splice.shapeOf(from, to);
        Silhouette part = new Silhouette(shape.boxes(), shape.length(), shape.width());
        int roll = fitsHole ? partFinder.roll : findPlace(recipe, kit, part, manner);
        long x = fitsHole ? partFinder.x : nester.x;
        long y = fitsHole ? partFinder.y : nester.y;
        return roll >= 0
                && put(new Cut(kit, recipe.way[kit], Cut.PART, from, to, roll, x, y), part, shape, splice.x() + from);
    }

    private void matchTo(Recipe recipe, int kit, long floorX, long floorY) {
        List<Long> shifts = recipe.entryOf(kit).shifts();
        boolean isHeldAcross = !shifts.isEmpty() && recipe.ticketsOf(kit) > 1;
        match.along(tiedTo[kit] == Rolls.UNTIED ? 0 : house.repeatLength(), shiftAlong[kit] + floorX);
        match.across(
                isHeldAcross ? house.repeatWidth() : 0,
                isHeldAcross ? shifts.get(recipe.shift[kit] % shifts.size()) + floorY : 0);
    }

    /** Returns the roll, or -1; the place on it is the nester's. */
    private int findPlace(Recipe recipe, int kit, Silhouette piece, int manner) {
        boolean isHigh = (manner & Recipe.HIGH) != 0;
        int first = !recipe.keepsKitsApart ? 0 : firstRoll[kit] < 0 ? rolls.count : firstRoll[kit];
        for (int roll = first; roll < rolls.count; roll++) {
            if (rolls.isOpenTo(roll, tiedTo[kit]) && nester.find(rolls.space(roll), piece, isHigh)) {
                return roll;
            }
        }
        int fresh = rolls.open(tiedTo[kit]);
        return nester.find(rolls.space(fresh), piece, isHigh) ? fresh : -1;
    }

    private boolean put(Cut cut, Silhouette piece, Shape shape, long floorX) {
        int kit = cut.kit();
        if (firstRoll[kit] < 0) {
            firstRoll[kit] = cut.roll();
            tiedTo[kit] = house.repeatLength() > 0 ? rolls.tieOf(cut.roll()) : Rolls.UNTIED;
            shiftAlong[kit] = cut.x() - floorX;
        }
        rolls.take(cut.roll(), piece, cut.x(), cut.y());
        strain.add(shape, cut.roll(), cut.x());
        return cuts.add(cut);
    }
}
