package com.rollquote.packing.flooring.annealing;

import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.Kit;
import com.rollquote.packing.problem.Piece;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small random changes to a recipe. */
final class Changes {
    private static final int TRIES_TO_SAVE_SEAMS = 8;

    private final Catalogue catalogue;
    private final SplittableRandom random;
    private final int[] kitsWithChoice;

    Changes(Catalogue catalogue, SplittableRandom random) {
        this.catalogue = catalogue;
        this.random = random;
        kitsWithChoice = IntStream.range(0, catalogue.kits)
                .filter(kit -> catalogue.entriesOf(kit).size() > 1
                        || catalogue.entry(kit, 0).way().maxParts() > 1)
                .toArray();
    }

    /** Returns false if the recipe then has more seams than the cap, and none could be saved elsewhere. */
    boolean change(Recipe recipe, int cap) {
        recipe.keepsKitsApart = false;
        do {
            changeOnce(recipe);
        } while (random.nextInt(3) == 0);
        for (int tries = 0; cap != Front.ANY_SEAMS && recipe.mostSeams() > cap; tries++) {
            if (tries == TRIES_TO_SAVE_SEAMS || kitsWithChoice.length == 0) {
                return false;
            }
            saveSeam(recipe, kitsWithChoice[random.nextInt(kitsWithChoice.length)]);
        }
        return true;
    }

    private void changeOnce(Recipe recipe) {
        int draw = random.nextInt(100);
        int ticket = someTicket(recipe);
        if (draw < 35) {
            move(recipe.order, placeOf(recipe, ticket), placeOf(recipe, someTicket(recipe)));
            recipe.manner[ticket] ^= random.nextBoolean() ? Recipe.HIGH : 0;
        } else if (draw < 55) {
            swap(recipe.order, placeOf(recipe, ticket), placeOf(recipe, someTicket(recipe)));
        } else if (draw < 60) {
            reverse(recipe.order, placeOf(recipe, ticket), placeOf(recipe, someTicket(recipe)));
        } else if (draw < 75 || kitsWithChoice.length == 0) {
            recipe.manner[ticket] ^= 1 + random.nextInt(Recipe.HIGH | Recipe.EAGER);
            recipe.shift[catalogue.kitOfTicket[ticket]] = random.nextInt(Integer.MAX_VALUE);
        } else {
            changeWay(recipe, kitsWithChoice[random.nextInt(kitsWithChoice.length)], draw >= 97);
        }
    }

    /** By kit first, or a stair's many steps would crowd out the rooms. */
    private int someTicket(Recipe recipe) {
        int kit = random.nextInt(catalogue.kits);
        return catalogue.firstTicket[kit] + random.nextInt(recipe.ticketsOf(kit));
    }

    private void changeWay(Recipe recipe, int kit, boolean mayTurnPile) {
        List<Kit> kits = catalogue.house.kits();
        int pile = kits.get(kit).pile();
        int oldTurn = recipe.entryOf(kit).way().turn();
        int turn = pile == Piece.FREE || mayTurnPile
                ? kits.get(kit)
                        .ways()
                        .get(random.nextInt(kits.get(kit).ways().size()))
                        .turn()
                : oldTurn;
        takeSomeWay(recipe, kit, turn);
        for (int other = 0; turn != oldTurn && pile != Piece.FREE && other < catalogue.kits; other++) {
            if (kits.get(other).pile() == pile) {
                takeSomeWay(recipe, other, turn);
            }
        }
    }

    private void takeSomeWay(Recipe recipe, int kit, int turn) {
        List<Catalogue.Entry> entries = catalogue.entriesOf(kit);
        int way;
        do {
            way = random.nextInt(entries.size());
        } while (entries.get(way).way().turn() != turn);
        int most = entries.get(way).way().maxParts();
        recipe.choose(kit, way, random.nextBoolean() ? most : random.nextInt(most + 1));
    }

    private void saveSeam(Recipe recipe, int kit) {
        int way = recipe.way[kit];
        int parts = recipe.parts[kit];
        int seams = recipe.seamsOf(kit);
        if (seams > recipe.entryOf(kit).way().seams()) {
            recipe.choose(kit, way, parts - 1);
        } else if (seams > 0) {
            takeSomeWay(recipe, kit, recipe.entryOf(kit).way().turn());
            recipe.choose(kit, recipe.entryOf(kit).way().seams() < seams ? recipe.way[kit] : way, 1);
        }
    }

    private static int placeOf(Recipe recipe, int ticket) {
        int place = 0;
        while (recipe.order[place] != ticket) {
            place++;
        }
        return place;
    }

    private static void move(int[] order, int from, int to) {
        int ticket = order[from];
        if (from < to) {
            System.arraycopy(order, from + 1, order, from, to - from);
        } else {
            System.arraycopy(order, to, order, to + 1, from - to);
        }
        order[to] = ticket;
    }

    private static void swap(int[] order, int one, int other) {
        int ticket = order[one];
        order[one] = order[other];
        order[other] = ticket;
    }

    private static void reverse(int[] order, int one, int other) {
        for (int low = Math.min(one, other), high = Math.max(one, other); low < high; low++, high--) {
            swap(order, low, high);
        }
    }
}
