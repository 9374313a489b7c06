package com.rollquote.sheets.csv;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;
import com.rollquote.sheets.job.Cut;
import com.rollquote.sheets.job.Job;
import com.rollquote.sheets.job.Roll;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes every cut by RFC 4180, with lengths as plain numbers in the request's unit. */
public final class CsvWriter {
    /** Without it, Excel takes the file for one in the machine's own code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Where a spreadsheet would see a formula begin: at a cell's start, or where one that splits at semicolons sees one. */
    private static final Pattern FORMULA =
            Pattern.compile("^(?=[\\t\\r\\n])|(?<=^|[;\\t\\r\\n])(?=[\\s\\p{Z}\"]*[=+\\-@＝＋－＠])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");
    private static final int DECIMALS = 6;

    private record Field(String header, BiFunction<Roll, Cut, String> cell) {}

    private CsvWriter() {}

    public static String write(Job job) {
        List<Field> fields = fields(job);
        StringBuilder csv = new StringBuilder().append(BYTE_ORDER_MARK);
        csv.append(row(fields.stream().map(Field::header)));
        for (Roll roll : job.work().rolls()) {
            roll.cuts()
                    .forEach(cut -> csv.append(
                            row(fields.stream().map(field -> field.cell().apply(roll, cut)))));
        }
        return csv.toString();
    }

    private static List<Field> fields(Job job) {
        Unit unit = job.unit();
        String in = " (" + unit.wireName() + ")";
        List<Roll> rolls = job.work().rolls();
        boolean hasWidths = rolls.stream().anyMatch(roll -> roll.stock().width().isPositive());
        List<Field> fields = new ArrayList<>();
        fields.add(new Field("cut", (roll, cut) -> Integer.toString(cut.number())));
        fields.add(new Field("name", (roll, cut) -> text(cut.name())));
        fields.add(new Field("length" + in, (roll, cut) -> neverShort(cut.length(), unit)));
        if (hasWidths) {
            fields.add(new Field(
                    "width" + in, (roll, cut) -> neverShort(cut.across().length(), unit)));
        }
        fields.add(new Field("quantity", (roll, cut) -> Long.toString(cut.count() * roll.count())));
        fields.add(new Field("product", (roll, cut) -> text(roll.stock().name())));
        fields.add(new Field("roll", (roll, cut) -> Long.toString(roll.first())));
        if (!hasWidths) {
            fields.add(new Field("last roll", (roll, cut) -> Long.toString(roll.last())));
            fields.add(new Field("per roll", (roll, cut) -> Integer.toString(cut.count())));
        }
        fields.add(new Field(
                "start" + in, (roll, cut) -> unit.measure(cut.along().from()).toPlainString()));
        if (rolls.stream().anyMatch(roll -> !roll.stock().isNarrow())) {
            fields.add(new Field(
                    "across" + in,
                    (roll, cut) -> unit.measure(cut.across().from()).toPlainString()));
        }
        if (unit.isImperial()) {
            fields.add(new Field("on the tape", (roll, cut) -> text(cut.size(roll.stock(), job.tape()))));
        }
        fields.add(new Field("remark", (roll, cut) -> text(cut.remark())));
        return fields;
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String neverShort(Length length, Unit unit) {
        return length.toDecimal()
                .divide(unit.one().toDecimal(), DECIMALS, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** An apostrophe keeps a spreadsheet from running what looks like a formula. */
    static String text(String text) {
        String inert = FORMULA.matcher(text).replaceAll("'");
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
