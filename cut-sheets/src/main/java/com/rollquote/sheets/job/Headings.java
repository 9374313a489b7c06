package com.rollquote.sheets.job;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.PlainRoll;
import com.rollquote.model.request.Product;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RollRequest;
import com.rollquote.model.request.Wallpaper;
import com.rollquote.model.result.Appraisal;
import com.rollquote.model.result.Money;
import com.rollquote.model.result.OrderLine;
import com.rollquote.model.result.Summary;
import com.rollquote.model.result.Verdict;
import com.rollquote.model.solving.Solution;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a plan's order and verdict into words. */
final class Headings {
    /** It also matches the names in quotes, so that they can be passed over. */
    private static final Pattern DECIMAL_LENGTH = Pattern.compile("\"[^\"]*\"|\\b(\\d{1,9}\\.\\d+) (in|ft|yd)\\b");

    private final QuoteRequest request;
    private final Solution solution;
    private final Summary summary;
    private final Names names;
    private final Tape tape;

    Headings(QuoteRequest request, Solution solution, Names names) {
        this.request = request;
        this.solution = solution;
        this.names = names;
        summary = Appraisal.of(request, solution, Duration.ZERO).summary();
        tape = new Tape(request.terms().unit());
    }

    Heading heading(Choice choice, List<Roll> rolls, boolean isFinal) {
        boolean isQuoted = choice.difference().isEmpty();
        String verdict = isFinal
                ? (isQuoted ? proof() : choice.difference())
                : Words.sentences("Still solving: this plan may change, so do not cut yet.", choice.difference());
        BigDecimal waste = summary.wastePercent();
        return new Heading(
                trade(),
                Objects.requireNonNullElse(request.terms().reference(), ""),
                amount(rolls),
                summary.order().stream().map(line -> purchase(line, rolls)).toList(),
                priced(summary.total()),
                waste == null ? "" : waste.toPlainString() + "% is waste.",
                verdict,
                isFinal,
                isQuoted ? "Notes" : "Notes on the quoted plan",
                summary.notes().stream().map(this::taped).toList());
    }

    /** A note speaks in decimals, but no tape has a mark for 3.937008 in. */
    private String taped(String note) {
        return DECIMAL_LENGTH.matcher(note).replaceAll(found -> {
            if (found.group(1) == null) {
                return Matcher.quoteReplacement(found.group());
            }
            Length one = Unit.valueOf(found.group(2).toUpperCase(Locale.ROOT)).one();
            return tape.nearest(new Length(
                    new BigDecimal(found.group(1)).multiply(one.toDecimal()).longValue()));
        });
    }

    private String trade() {
        return switch (request.kind()) {
            case WALLPAPER -> "Wallpaper";
            case STRIPS -> "Strips";
            case PIECES -> "Pieces";
            case WRAPPING -> "Wrapping";
            case FLOORING -> "Flooring";
            case COVERING -> "Covering";
        };
    }

    private String proof() {
        if (summary.verdict() == Verdict.OPTIMAL) {
            return "Proven: no plan within the rules does better.";
        }
        Integer product = summary.product();
        String bound = request instanceof RollRequest
                ? "less than " + tape.atLeast(new Length(solution.lowerBounds().getOrDefault(product, 0L)))
                : "fewer than " + Words.count(summary.objective().lowerBound().longValueExact(), "roll");
        String scope = product != null && request.products().size() > 1 ? " of this product" : "";
        return "A valid plan, not proven best. None takes " + bound + scope + ".";
    }

    private String amount(List<Roll> rolls) {
        if (request instanceof RollRequest broad
                && !broad.goods(summary.order().get(0).product()).isSoldWhole()) {
            return tape.cut(rolls.stream().map(Roll::length).reduce(Length.ZERO, Length::plus));
        }
        return Words.count(rolls.stream().mapToLong(Roll::count).sum(), noun(rolls));
    }

    private Heading.Purchase purchase(OrderLine line, List<Roll> rolls) {
        Product product = request.products().get(line.product());
        String counted = Words.count(line.saleSteps(), noun(rolls)) + " of ";
        String goods;
        if (product instanceof Wallpaper paper) {
            goods = counted + tape.cut(paper.rollLength(), paper.rollWidth());
        } else if (product instanceof PlainRoll roll) {
            goods = counted + tape.cut(roll.rollLength());
        } else if (line.unit().equals("roll")) {
            goods = counted
                    + tape.cut(rolls.get(0).length(), rolls.get(0).stock().width());
        } else {
            goods = amount(rolls)
                    + (request.terms().unit() == Unit.YD
                            ? " (" + line.quantity().toPlainString() + " yd)"
                            : "") + ", " + tape.nearest(rolls.get(0).stock().width()) + " wide"
                    + (rolls.size() > 1 ? ", in " + Words.count(rolls.size(), "roll") : "");
        }
        return new Heading.Purchase(Words.joined(goods, names.ofProduct(line.product())), priced(line.price()));
    }

    private static String noun(List<Roll> rolls) {
        return rolls.stream().anyMatch(roll -> roll.stock().form() == Stock.Form.SHEET) ? "sheet" : "roll";
    }

    private static String priced(@Nullable Money money) {
        return money == null ? "" : money.amount().toPlainString() + " " + money.currency();
    }
}
