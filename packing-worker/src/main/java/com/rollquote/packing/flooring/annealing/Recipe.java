package com.rollquote.packing.flooring.annealing;

import java.util.Comparator;
import java.util.stream.IntStream;

/** All the choices that make a plan. The search changes it in place. */
final class Recipe {
    /** In a ticket's manner: the piece goes towards the roll's high edge, not its low one. */
    static final int HIGH = 1;

    /** In a ticket's manner: a part takes the first hole that will do, not the one that holds the most. */
    static final int EAGER = 2;

    /** The tickets, in the order in which they are used. */
    final int[] order;

    final int[] manner;

    /** By kit, as are the rest. */
    final int[] way;

    /** The most that the way's splice is cut into. */
    final int[] parts;

    /** Picks one of the way's shifts across the pattern. */
    final int[] shift;

    /** Whether each kit starts a roll of its own, which always works. */
    boolean keepsKitsApart;

    private final Catalogue catalogue;

    Recipe(Catalogue catalogue) {
        this.catalogue = catalogue;
        order = IntStream.range(0, catalogue.tickets).toArray();
        manner = new int[catalogue.tickets];
        way = new int[catalogue.kits];
        parts = new int[catalogue.kits];
        shift = new int[catalogue.kits];
    }

    void copy(Recipe other) {
        System.arraycopy(other.order, 0, order, 0, order.length);
        System.arraycopy(other.manner, 0, manner, 0, manner.length);
        System.arraycopy(other.way, 0, way, 0, way.length);
        System.arraycopy(other.parts, 0, parts, 0, parts.length);
        System.arraycopy(other.shift, 0, shift, 0, shift.length);
        keepsKitsApart = other.keepsKitsApart;
    }

    Catalogue.Entry entryOf(int kit) {
        return catalogue.entry(kit, way[kit]);
    }

    /** Takes a way, with as nearly so many parts as it allows. */
    void choose(int kit, int chosenWay, int wantedParts) {
        way[kit] = chosenWay;
        parts[kit] = Math.max(
                entryOf(kit).fewestParts(),
                Math.min(wantedParts, entryOf(kit).way().maxParts()));
    }

    /** How many of a kit's tickets its way uses: first one for each patch, then one for each part. */
    int ticketsOf(int kit) {
        return entryOf(kit).patches().size() + parts[kit];
    }

    int seamsOf(int kit) {
        return entryOf(kit).way().seamsWith(parts[kit]);
    }

    /** Its plan has no more, and has fewer where a splice does not need all its parts. */
    int mostSeams() {
        int seams = 0;
        for (int kit = 0; kit < way.length; kit++) {
            seams += seamsOf(kit);
        }
        return seams;
    }

    void sortBy(double[] keyOfTicket) {
        int[] sorted = IntStream.range(0, order.length)
                .boxed()
                .sorted(Comparator.comparingDouble(ticket -> keyOfTicket[ticket]))
                .mapToInt(ticket -> ticket)
                .toArray();
        System.arraycopy(sorted, 0, order, 0, order.length);
    }
}
