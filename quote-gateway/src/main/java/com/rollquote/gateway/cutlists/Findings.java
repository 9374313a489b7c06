package com.rollquote.gateway.cutlists;

import com.rollquote.model.reading.Limits;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The faults and notes that reading a list gathers, each under its row. */
final class Findings {
    private static final int MOST_LISTED = 100;

    private final List<Fault> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    static RefusalException refusal(String detail) {
        return new RefusalException(List.of(new Fault("", detail)));
    }

    static RefusalException refusal(long row, String detail) {
        return new RefusalException(List.of(new Fault("/rows/" + row, at(row, detail))));
    }

    static RefusalException tooManyLines(Row row) {
        return refusal(
                row.number(),
                String.format(
                        Locale.ROOT,
                        "the list is past the limit of %,d lines. Split it, or merge equal cuts.",
                        Limits.CUT_LIST_LINES));
    }

    void fault(Row row, String detail) {
        faults.add(new Fault("/rows/" + row.number(), at(row.number(), detail)));
    }

    void fault(Row row, Field field, String cell, String reason) {
        String value = cell.isEmpty() ? " is empty, which " : " is " + Row.quoted(cell) + ", which ";
        faults.add(new Fault(
                "/rows/" + row.number() + "/" + field.word(), at(row.number(), field.word() + value + reason + ".")));
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void note(Row row, String detail) {
        note(at(row.number(), detail));
    }

    List<String> notes() {
        return capped(notes, more -> more + " more notes are not listed.");
    }

    void throwIfAny() {
        if (!faults.isEmpty()) {
            throw new RefusalException(capped(
                    faults,
                    more -> new Fault("", more + " more faults are not listed. Mend these and send the list again.")));
        }
    }

    private static <T> List<T> capped(List<T> all, IntFunction<T> rest) {
        return all.size() <= MOST_LISTED
                ? List.copyOf(all)
                : Stream.concat(all.stream().limit(MOST_LISTED), Stream.of(rest.apply(all.size() - MOST_LISTED)))
                        .toList();
    }

    private static String at(long row, String detail) {
        return "Row " + row + ": " + detail;
    }
}
