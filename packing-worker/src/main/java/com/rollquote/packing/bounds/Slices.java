package com.rollquote.packing.bounds;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Shape;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A problem cut across the roll into slices, which is its one-dimensional relaxation. Give each slice a price for its
 * width: if no line across the roll can be worth more than some ceiling, the total price over that ceiling is a bound.
 */
public final class Slices {
    /** The pieces of each form that something may take, and how many of them it has at most. */
    public record Bundle(List<List<Shape>> forms, int mostPieces) {}

    /** Equal cutouts. At most {@code abreast} slices of them cross any one line. */
    record Kind(int copies, int abreast, List<Map<Integer, Long>> forms, List<Integer> rows) {}

    final long rollWidth;
    final List<Kind> kinds = new ArrayList<>();
    /** A row is one width of one kind. A form of a kind tells how much length it has of each row. */
    private final List<Long> widthOfRow = new ArrayList<>();

    Slices(PackingProblem problem) {
        this(
                problem.roll().width(),
                problem.cutouts().stream()
                        .map(cutout -> new Bundle(
                                cutout.wholeShapes().stream().map(List::of).toList(), cutout.maxParts()))
                        .toList());
    }

    public Slices(long rollWidth, List<Bundle> bundles) {
        this.rollWidth = rollWidth;
        bundles.stream()
                .collect(
                        Collectors.groupingBy(bundle -> bundle, LinkedHashMap::new, Collectors.summingInt(bundle -> 1)))
                .forEach(this::addKind);
    }

    int rows() {
        return widthOfRow.size();
    }

    long width(int row) {
        return widthOfRow.get(row);
    }

    long[] priced(LongUnaryOperator priceOfWidth) {
        return widthOfRow.stream().mapToLong(priceOfWidth::applyAsLong).toArray();
    }

    /** Exact for any prices, if no line is worth more than the ceiling. Each cutout counts in its cheapest form. */
    long bound(long[] prices, long ceiling) {
        if (ceiling == 0) {
            return 0;
        }
        BigInteger total = BigInteger.ZERO;
        for (Kind kind : kinds) {
            BigInteger cheapest = kind.forms().stream()
                    .map(form -> price(form, prices))
                    .reduce(BigInteger::min)
                    .orElseThrow();
            total = total.add(cheapest.multiply(BigInteger.valueOf(kind.copies())));
        }
        return total.add(BigInteger.valueOf(ceiling - 1))
                .divide(BigInteger.valueOf(ceiling))
                .longValueExact();
    }

    private static BigInteger price(Map<Integer, Long> form, long[] prices) {
        BigInteger sum = BigInteger.ZERO;
        for (Map.Entry<Integer, Long> slice : form.entrySet()) {
            sum = sum.add(BigInteger.valueOf(prices[slice.getKey()]).multiply(BigInteger.valueOf(slice.getValue())));
        }
        return sum;
    }

    private void addKind(Bundle bundle, int copies) {
        Map<Long, Integer> rowOfWidth = new LinkedHashMap<>();
        List<Map<Integer, Long>> forms = new ArrayList<>();
        for (List<Shape> pieces : bundle.forms()) {
            Map<Integer, Long> form = new HashMap<>();
            pieces.forEach(shape -> slice(shape, rowOfWidth, form));
            forms.add(form);
        }
        kinds.add(new Kind(copies, copies * bundle.mostPieces(), forms, List.copyOf(rowOfWidth.values())));
    }

    private void slice(Shape shape, Map<Long, Integer> rowOfWidth, Map<Integer, Long> form) {
        long[] edges = shape.boxes().stream()
                .flatMapToLong(box -> LongStream.of(box.x0(), box.x1()))
                .distinct()
                .sorted()
                .toArray();
        for (int edge = 1; edge < edges.length; edge++) {
            int row = rowOfWidth.computeIfAbsent(widthBefore(shape, edges[edge]), this::addRow);
            form.merge(row, edges[edge] - edges[edge - 1], Long::sum);
        }
    }

    private int addRow(long width) {
        widthOfRow.add(width);
        return widthOfRow.size() - 1;
    }

    private static long widthBefore(Shape shape, long x) {
        return shape.boxes().stream()
                .filter(box -> box.x0() < x && x <= box.x1())
                .mapToLong(Box::width)
                .sum();
    }
}
