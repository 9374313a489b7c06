package com.rollquote.cutstock.solver;

import java.util.List;

/** Rolls that are cut alike. A list of lots is a plan if it yields at least the demand. */
record Lot(Cut cut, long rolls) {
    static long total(List<Lot> lots) {
        long total = 0;
        for (Lot lot : lots) {
            total += lot.rolls;
        }
        return total;
    }
}
