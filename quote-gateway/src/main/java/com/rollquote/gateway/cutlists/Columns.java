package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Unit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a table keeps each field.
 *
 * @param header null in a table without one
 * @param body the rows that should be cuts
 * @param units of the lengths and widths, where the table names them
 */
record Columns(@Nullable Row header, List<Row> body, Map<Field, Integer> places, Map<Field, Unit> units) {
    static Columns of(Table table, Findings findings) {
        return Header.find(table, findings).orElseGet(() -> BareColumns.of(table, findings));
    }

    boolean has(Field field) {
        return places.containsKey(field);
    }

    /** Empty if there is no such column. */
    String cell(Row row, Field field) {
        Integer place = places.get(field);
        return place == null ? "" : row.cell(place);
    }
}
