package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Unit;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header, and the fields and units that it names. */
final class Header {
    private final Row row;
    private final List<Heading> headings;
    private final Findings findings;
    private final Map<Field, Integer> places = new EnumMap<>(Field.class);
    private final Map<Field, Unit> units = new EnumMap<>(Field.class);
    private List<Row> body;

    private Header(Row row, List<Row> body, Findings findings) {
        this.row = row;
        this.headings = Heading.allOf(row);
        this.body = body;
        this.findings = findings;
    }

    /** The first of the rows that name the most fields: a title or a row of group names may name one too. */
    static Optional<Columns> find(Table table, Findings findings) {
        List<Row> rows = table.rows();
        int at = Collections.max(
                IntStream.range(0, Math.min(rows.size(), Table.TOP_ROWS))
                        .boxed()
                        .toList(),
                Comparator.comparingLong(index -> knownHeadings(rows.get(index))));
        return knownHeadings(rows.get(at)) == 0
                ? Optional.empty()
                : Optional.of(new Header(rows.get(at), rows.subList(at + 1, rows.size()), findings)
                        .read(rows.subList(0, at)));
    }

    /** None, unless one is the length. A cut that is called "drop" makes no header of its row. */
    static long knownHeadings(Row row) {
        List<Heading> headings = Heading.allOf(row);
        List<Field> named = Stream.of(Field.values())
                .filter(field -> !candidates(headings, field).isEmpty())
                .toList();
        boolean isHeader = named.contains(Field.LENGTH)
                && (row.filledCells().noneMatch(Numerals::isFigure)
                        || (named.size() > 1 && headings.stream().anyMatch(each -> each.names(Field.LENGTH))));
        return isHeader ? named.size() : 0;
    }

    private static List<Heading> candidates(List<Heading> headings, Field field) {
        List<Heading> named =
                headings.stream().filter(each -> each.names(field)).toList();
        return named.isEmpty()
                ? headings.stream().filter(each -> each.looselyNames(field)).toList()
                : named;
    }

    private Columns read(List<Row> titles) {
        Stream.of(Field.values()).forEach(this::place);
        readRowOfUnits();
        readTitles(titles);
        placeNombre();
        Columns columns = new Columns(row, body, places, units);
        spares().forEach(spare -> new SpareColumns(columns)
                .doubtAbout(spare, cellsOf(spare).toList())
                .ifPresent(doubt -> findings.fault(row, spare.shown() + " " + doubt)));
        findings.throwIfAny();
        return columns;
    }

    private void place(Field field) {
        List<Heading> found = candidates(
                headings.stream()
                        .filter(heading -> suitsItsCells(heading, field))
                        .toList(),
                field);
        List<Heading> filled = found.stream()
                .filter(heading -> cellsOf(heading).findAny().isPresent())
                .toList();
        if (filled.size() > 1 && field != Field.NAME) {
            findings.fault(
                    row,
                    filled.stream().map(Heading::shown).collect(Collectors.joining(" and ")) + " could each be the "
                            + field.word() + ". Keep one, and remove or rename the rest.");
        }
        Stream.concat(filled.stream(), found.stream()).findFirst().ifPresent(heading -> {
            places.put(field, heading.column());
            if (heading.unit() != null) {
                units.put(field, heading.unit());
            }
        });
    }

    /** "Unit" may be a flat or a cabinet, and "nombre" is a name in Spanish but a count in French. */
    private boolean suitsItsCells(Heading heading, Field field) {
        return switch (field) {
            case UNIT ->
                heading.mentions(field)
                        && cellsOf(heading).anyMatch(cell -> UnitName.of(cell).isPresent());
            case NAME ->
                !heading.words().contains("nombre") || !cellsOf(heading).allMatch(Numerals::isWhole);
            default -> true;
        };
    }

    private void readRowOfUnits() {
        if (body.isEmpty() || body.get(0).filledCells().anyMatch(Numerals::startsWithDigit)) {
            return;
        }
        Row below = body.get(0);
        List<Row> rest = body.subList(1, body.size());
        places.forEach((field, column) -> UnitName.of(below.cell(column))
                .filter(unit -> field == Field.LENGTH || field == Field.WIDTH)
                .ifPresent(unit -> {
                    body = rest;
                    if (units.computeIfAbsent(field, unnamed -> unit) != unit) {
                        findings.fault(below, field, below.cell(column), "is not its heading's unit. Keep one of them");
                    }
                }));
    }

    private void readTitles(List<Row> titles) {
        Map<Unit, Row> stated = new EnumMap<>(Unit.class);
        for (Row title : titles) {
            UnitName.statedIn(title).forEach(unit -> stated.putIfAbsent(unit, title));
            if (title.filledCells().anyMatch(Numerals::startsWithDigit)) {
                findings.note(title, title.shown() + " stands above the header, and is left out.");
            }
        }
        for (Field field : List.of(Field.LENGTH, Field.WIDTH)) {
            if (!places.containsKey(field) || units.containsKey(field)) {
                continue;
            }
            if (stated.size() > 1) {
                findings.fault(
                        row,
                        "the rows above it name several units. Put the " + field.word() + "'s in its heading, as in \""
                                + field.word() + " (cm)\".");
            }
            stated.forEach((unit, title) -> {
                units.put(field, unit);
                findings.note(title, "each " + field.word() + " is read in " + unit.wireName() + ", as it says.");
            });
        }
    }

    /** "Nombre" over whole numbers is French for their count. */
    private void placeNombre() {
        spares().filter(spare -> spare.words().equals(List.of("nombre")))
                .filter(spare -> cellsOf(spare).findAny().isPresent())
                .filter(spare -> cellsOf(spare).allMatch(Numerals::isWhole))
                .findFirst()
                .ifPresent(spare -> places.putIfAbsent(Field.QUANTITY, spare.column()));
    }

    private Stream<Heading> spares() {
        return headings.stream().filter(heading -> !places.containsValue(heading.column()));
    }

    private Stream<String> cellsOf(Heading heading) {
        return body.stream().map(each -> each.cell(heading.column())).filter(cell -> !cell.isEmpty());
    }
}
