package com.rollquote.model.demand;

import com.rollquote.model.request.Kind;
import java.util.List;

/**
 * A cut list is demand already, so this adds only what the request leaves to be worked out.
 *
 * @param products the indexes of the alternatives that can serve
 * @param assumptions sentences for the customer
 */
public record CutListDemand(List<Integer> products, List<String> assumptions) implements Demand {
    public CutListDemand {
        products = List.copyOf(products);
        assumptions = List.copyOf(assumptions);
    }

    @Override
    public Worker worker() {
        return Worker.of(Kind.STRIPS);
    }
}
