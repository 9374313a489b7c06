package com.rollquote.packing.bounds;

import com.rollquote.packing.problem.Box;
import com.rollquote.packing.problem.Cutout;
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
final class Slices {
    /** Equal cutouts. At most {@code abreast} slices of them cross any one line. */
    record Kind(int copies, int abreast, List<Map<Integer, Long>> forms, List<Integer> rows) {}

    final long rollWidth;
    final List<Kind> kinds = new ArrayList<>();
    /** A row is one width of one kind. A form of a kind tells how much length it has of each row. */
    private final List<Long> widthOfRow = new ArrayList<>();

    Slices(PackingProblem problem) {
        rollWidth = problem.roll().width();
        problem.cutouts().stream()
                .collect(
                        Collectors.groupingBy(cutout -> cutout, LinkedHashMap::new, Collectors.summingInt(cutout -> 1)))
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

    private void addKind(Cutout cutout, int copies) {
        Map<Long, Integer> rowOfWidth = new LinkedHashMap<>();
        List<Map<Integer, Long>> forms = new ArrayList<>();
        for (Shape shape : cutout.wholeShapes()) {
            Map<Integer, Long> form = new HashMap<>();
            long[] edges = shape.boxes().stream()
                    .flatMapToLong(box -> LongStream.of(box.x0(), box.x1()))
                    .distinct()
                    .sorted()
                    .toArray();
            for (int edge = 1; edge < edges.length; edge++) {
                int row = rowOfWidth.computeIfAbsent(widthBefore(shape, edges[edge]), this::addRow);
                form.merge(row, edges[edge] - edges[edge - 1], Long::sum);
            }
            forms.add(form);
        }
        kinds.add(new Kind(copies, copies * cutout.maxParts(), forms, List.copyOf(rowOfWidth.values())));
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
