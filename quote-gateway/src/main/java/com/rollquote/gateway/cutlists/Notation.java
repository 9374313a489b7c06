package com.rollquote.gateway.cutlists;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.TypedLength;
import com.rollquote.model.length.Unit;
import com.rollquote.model.length.UnreadableLengthException;
import com.rollquote.model.reading.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a file writes its numbers. Its other cells often settle what 1.234 or 1,234 cannot say alone. */
final class Notation {
    private static final int LONGEST_NUMBER = 64;
    private static final Pattern EITHER_WAY =
            Pattern.compile("(?<![\\d.,])(?<!\\d )([1-9]\\d{0,2})([.,])(\\d{3})(?![\\d.,])");
    private static final Pattern POINT_FOR_DECIMALS = Pattern.compile("[\\d, ]*\\.\\d+|\\d{1,3}(,\\d{3}){2,}");
    private static final Pattern COMMA_FOR_DECIMALS = Pattern.compile("[\\d. ]*,\\d+|\\d{1,3}(\\.\\d{3}){2,}");
    private static final Pattern SWISS_GROUPS = Pattern.compile("\\d{1,3}(['’]\\d{3})+([.,]\\d+)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d+([.,]\\d+)?[eE][+-]?\\d{1,2}");
    private static final Pattern COUNT = Pattern.compile("[x×]? ?(\\d.*?) ?(?:×|(\\p{L}+)\\.?)?");
    private static final Pattern WHOLE_COUNT = Pattern.compile("(\\d+|[1-9]\\d{0,2}(?:[ .,]\\d{3})+)(?:[.,]0+)?");
    private static final Set<String> EACH = Spelling.setOf("x х ea each piece st no");

    /** The file's other cells are not trusted to make a cut shorter or longer than these. */
    private static final Length SHORTEST_LIKELY = Length.millimetres(10);

    private static final Length LONGEST_LIKELY = Unit.M.one().times(999);

    private final Set<String> decimalMarks = new HashSet<>();
    private final char separator;

    /** Only bare numbers count as evidence: a cell with a unit was typed, and not written by the spreadsheet. */
    Notation(Stream<String> cells, char separator) {
        this.separator = separator;
        cells.filter(cell -> cell.length() <= LONGEST_NUMBER
                        && !EITHER_WAY.matcher(cell).matches())
                .forEach(cell -> {
                    if (POINT_FOR_DECIMALS.matcher(cell).matches()) {
                        decimalMarks.add(".");
                    } else if (COMMA_FOR_DECIMALS.matcher(cell).matches()) {
                        decimalMarks.add(",");
                    }
                });
    }

    Length length(String cell, Unit unit) {
        try {
            Length length = settle(withoutSpreadsheetForms(cell), unit);
            if (Limits.SHORTEST.exceeds(length) || length.exceeds(Limits.LONGEST)) {
                throw new CellException("is not a length " + Limits.LENGTH_RANGE);
            }
            return length;
        } catch (UnreadableLengthException e) {
            throw new CellException(String.valueOf(e.getMessage()));
        }
    }

    private Length settle(String text, Unit unit) {
        Matcher either = EITHER_WAY.matcher(text);
        if (!either.find()) {
            return TypedLength.read(text, unit);
        }
        String mark = either.group(2);
        String asDecimal = either.replaceFirst("$1.$30");
        String asThousands = either.replaceFirst("$1$3");
        Length small = TypedLength.read(asDecimal, unit);
        if (text.matches(".*\\d.*[^\\d.,].*\\d.*") && decimalMarks.equals(Set.of(mark))) {
            // Thousands have no place in the inches of 8' 6,125".
            return small;
        }
        if (decimalMarks.isEmpty() && (separator != ';' || mark.equals("."))) {
            return TypedLength.read(text, unit);
        }
        Length large = TypedLength.read(asThousands, unit);
        boolean isDecimal = decimalMarks.isEmpty() ? large.exceeds(LONGEST_LIKELY) : decimalMarks.equals(Set.of(mark));
        if (isDecimal && !SHORTEST_LIKELY.exceeds(small)) {
            return small;
        }
        if (decimalMarks.size() == 1 && !isDecimal && !large.exceeds(LONGEST_LIKELY)) {
            return large;
        }
        if (decimalMarks.size() == 2 && mark.equals(".") && large.exceeds(LONGEST_LIKELY)) {
            return small;
        }
        throw new CellException("could mean " + asDecimal + " or " + asThousands + ". Write the one that you mean");
    }

    int quantity(String cell) {
        Matcher count = COUNT.matcher(Spelling.plain(cell));
        if (cell.length() > LONGEST_NUMBER || !count.matches() || !isWordForPieces(count.group(2))) {
            throw noQuantity();
        }
        String number = withoutSpreadsheetForms(count.group(1));
        Matcher either = EITHER_WAY.matcher(number);
        if (either.matches() && decimalMarks.equals(Set.of(either.group(2)))) {
            number += "0";
        } else if (either.matches()
                && decimalMarks.size() != 1
                && either.group(3).equals("000")) {
            throw new CellException(
                    "could mean " + either.group(1) + " or " + either.group(1) + "000. Write the one that you mean");
        }
        Matcher whole = WHOLE_COUNT.matcher(number);
        if (!whole.matches()) {
            throw noQuantity();
        }
        String digits = EITHER_WAY.matcher(number).matches() ? number : whole.group(1);
        BigInteger quantity = new BigInteger(digits.replaceAll("\\D", ""));
        if (quantity.signum() == 0 || quantity.compareTo(BigInteger.valueOf(Limits.CUT_LIST_STRIPS)) > 0) {
            throw noQuantity();
        }
        return quantity.intValueExact();
    }

    /** Whether the cell looks like a quantity, whatever the file's decimal mark. */
    static boolean isCount(String cell) {
        Matcher count = COUNT.matcher(Spelling.plain(cell));
        return cell.length() <= LONGEST_NUMBER
                && count.matches()
                && isWordForPieces(count.group(2))
                && WHOLE_COUNT.matcher(count.group(1)).matches();
    }

    private static boolean isWordForPieces(@Nullable String word) {
        return word == null || EACH.contains(word) || Field.QUANTITY.isLooselyNamed(word);
    }

    private static CellException noQuantity() {
        return new CellException(String.format(
                Locale.ROOT,
                "is not a whole number from 1 to %,d. Correct it or remove the row",
                Limits.CUT_LIST_STRIPS));
    }

    /** Spells out 2.1E+03 and 2'100, in a way that cannot be taken for thousands. */
    private static String withoutSpreadsheetForms(String cell) {
        if (cell.length() > LONGEST_NUMBER) {
            throw new CellException("is too long for a number");
        }
        if (EXPONENT.matcher(cell).matches()) {
            BigDecimal number = new BigDecimal(cell.replace(',', '.'));
            return number.setScale(Math.max(4, number.scale()), RoundingMode.UNNECESSARY)
                    .toPlainString();
        }
        return SWISS_GROUPS.matcher(cell).matches() ? cell.replaceAll("['’]", "") : cell;
    }
}
