package com.rollquote.model.request;

import com.rollquote.model.length.Length;
import java.util.List;
import java.util.stream.IntStream;

/** Ready lengths to cut. The products are alternatives. */
public record CutListRequest(Terms terms, List<PlainRoll> products, List<Line> strips) implements QuoteRequest {
    public CutListRequest {
        products = List.copyOf(products);
        strips = List.copyOf(strips);
    }

    /** Equal strips. */
    public record Line(Length length, int quantity) {}

    @Override
    public Kind kind() {
        return Kind.STRIPS;
    }

    /** The indexes of the products that are long enough for every strip. */
    public List<Integer> servingProducts() {
        Length longest = strips.stream().map(Line::length).reduce(Length.ZERO, Length::max);
        return IntStream.range(0, products.size())
                .filter(product -> !longest.exceeds(products.get(product).rollLength()))
                .boxed()
                .toList();
    }
}
