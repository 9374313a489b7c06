package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Unit;
import com.rollquote.model.request.RefusalException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a cut list from the bytes of its file. What could mean two things is refused, never guessed. */
final class SavedList {
    private SavedList() {}

    /**
     * Gives the items, with their lengths in the unit.
     *
     * @param declared the charset that the sender named, if any
     * @param unit also that of lengths for which the file names none
     * @throws RefusalException with the faults of every row
     */
    static CutList read(byte[] file, @Nullable Charset declared, Unit unit) {
        return Encoding.decode(file, declared)
                .map(text -> ItemReader.read(Table.of(text), unit))
                .orElseGet(() -> readInCodePage(file, unit));
    }

    /** Doubt about the code page matters only where it reaches the items, and not in a title or a spare column. */
    private static CutList readInCodePage(byte[] file, Unit unit) {
        Map<Decoding, CutList> lists = new LinkedHashMap<>();
        List<RefusalException> refusals = new ArrayList<>();
        for (Decoding decoding : Decoding.likeliest(file)) {
            try {
                lists.put(decoding, ItemReader.read(Table.of(decoding.text()), unit));
            } catch (RefusalException refusal) {
                refusals.add(refusal);
            }
        }
        if (lists.isEmpty()) {
            throw refusals.get(0);
        }
        CutList first = lists.values().iterator().next();
        boolean isSensible = lists.keySet().stream().allMatch(Decoding::isSensible);
        for (int index = 0; index < first.items().size(); index++) {
            CutList.Item item = first.items().get(index);
            Map<CutList.Item, CodePage> readings = readingsOf(index, lists);
            if (readings.size() > 1 || (!isSensible && !Spelling.isAscii(item.name()))) {
                throw whichCodePage(item.row(), readings);
            }
        }
        return first;
    }

    private static Map<CutList.Item, CodePage> readingsOf(int index, Map<Decoding, CutList> lists) {
        Map<CutList.Item, CodePage> readings = new LinkedHashMap<>();
        lists.forEach((decoding, list) -> list.items().stream()
                .skip(index)
                .findFirst()
                .ifPresent(item -> readings.putIfAbsent(item, decoding.page())));
        return readings;
    }

    private static RefusalException whichCodePage(long row, Map<CutList.Item, CodePage> readings) {
        String choices = readings.entrySet().stream()
                .map(reading -> Row.quoted(reading.getKey().name()) + " in "
                        + reading.getValue().describe())
                .collect(Collectors.joining(", or "));
        return Findings.refusal(
                row,
                "the file is not UTF-8, and its code page cannot be told from its words. The name reads " + choices
                        + ". Send the right charset, as in Content-Type: text/csv; charset="
                        + readings.values().iterator().next().charset().name() + ", or save the file as CSV UTF-8.");
    }
}
