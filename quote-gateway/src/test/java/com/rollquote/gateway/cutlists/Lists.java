package com.rollquote.gateway.cutlists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads lists for tests, and gives each item as "name length[xwidth] *quantity". */
final class Lists {
    private Lists() {}

    static CutList read(String text, Unit unit) {
        return SavedList.read(text.getBytes(StandardCharsets.UTF_8), null, unit);
    }

    static List<String> items(String text) {
        return shown(read(text, Unit.MM));
    }

    static List<String> items(byte[] file, Charset declared) {
        return shown(SavedList.read(file, declared, Unit.MM));
    }

    static List<String> shown(CutList list) {
        return list.items().stream()
                .map(item -> (item.name() + " " + item.length() + (item.width() == null ? "" : "x" + item.width())
                                + " *" + item.quantity())
                        .strip())
                .toList();
    }

    static List<String> faults(String text) {
        return faults(text.getBytes(StandardCharsets.UTF_8), null);
    }

    static List<String> faults(byte[] file, Charset declared) {
        RefusalException refusal = catchThrowableOfType(RefusalException.class, () -> items(file, declared));
        assertThat(refusal).as("the refusal").isNotNull();
        return refusal.faults().stream().map(Fault::detail).toList();
    }
}
