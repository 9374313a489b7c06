package com.rollquote.model.reading;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Words the fault for a field that is not known, with a guess at the one that was meant. */
final class UnknownField {
    private static final int LONGEST_NAMED = 60;
    private static final int MOST_EDITS = 2;

    private UnknownField() {}

    static String explain(String field, List<String> known) {
        String accepted = "Accepted here: " + String.join(", ", known) + ".";
        if (field.length() > LONGEST_NAMED) {
            return "This is not a known field. " + accepted;
        }
        String guess = known.stream()
                .filter(candidate -> Math.abs(candidate.length() - field.length()) <= MOST_EDITS)
                .min(Comparator.comparingInt(candidate -> editDistance(field, candidate)))
                .filter(closest -> editDistance(field, closest) <= Math.min(MOST_EDITS, closest.length() / 2))
                .map(closest -> "Did you mean \"" + closest + "\"? ")
                .orElse("");
        return '"' + field + "\" is not a known field. " + guess + accepted;
    }

    private static int editDistance(String typed, String known) {
        int[] row = IntStream.rangeClosed(0, known.length()).toArray();
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < known.length(); j++) {
                int replaced = diagonal + (typed.regionMatches(true, i, known, j, 1) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
            }
        }
        return row[known.length()];
    }
}
