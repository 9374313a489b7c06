package com.rollquote.packing.covering.quoting;

import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CoveringPlan.Option;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.request.CoveringProduct;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.result.PackingBill;
import com.rollquote.packing.covering.layout.CutOrder;
import com.rollquote.packing.covering.layout.Rolls;
import com.rollquote.packing.covering.layout.SymmetricFloor;
import com.rollquote.packing.covering.layout.SymmetricFloor.Arrangement;
import com.rollquote.packing.covering.search.Lay;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The cheapest covering known for each count of pieces, over all products. */
final class Offers {
    private final CoveringRequest request;

    /** By count of pieces, each cheaper than the one before. */
    private final NavigableMap<Integer, Offer> front = new TreeMap<>();

    /** A covering whose cuts and symmetry are worked out only once it is shown, since most are beaten before that. */
    private final class Offer {
        final int product;
        final List<LaidPiece> pieces;
        final Length length;
        final BigDecimal rank;

        @Nullable
        Option option;

        Offer(int product, List<LaidPiece> pieces, @Nullable Option option) {
            PiecePlan cutting = LaidPiece.cutting(product, pieces);
            this.product = product;
            this.pieces = pieces;
            this.option = option;
            length = cutting.length();
            rank = PackingBill.rank(request, cutting);
        }

        /** Rounding each roll up can make the shorter of two coverings the dearer. A front shows only one of them. */
        boolean isAtOddsWith(Offer other) {
            return product == other.product && rank.compareTo(other.rank) != length.compareTo(other.length);
        }

        Option option() {
            if (option == null) {
                CoveringProduct goods = request.products().get(product);
                Arrangement floor = SymmetricFloor.of(request.room(), pieces, goods.directional());
                CutOrder order = new CutOrder(pieces, goods.goods().rollWidth());
                option = new Option(product, floor.pieces(), order.cuts(), order.isGuillotine(), floor.symmetry());
            }
            return option;
        }
    }

    Offers(CoveringRequest request) {
        this.request = request;
    }

    /** Returns whether the front changed. */
    boolean add(int product, List<Lay> lays) {
        return add(new Offer(product, Rolls.share(lays, request.goods(product)), null));
    }

    void restore(Option option) {
        add(new Offer(option.product(), option.placements(), option));
    }

    /** The most pieces with which a product could still join the front, given the least length that it takes. */
    int mostUsefulPieces(int product, Length bound) {
        BigDecimal leastRank = PackingBill.leastCost(request, product, bound).orElseThrow();
        return front.values().stream()
                .filter(offer -> leastRank.compareTo(offer.rank) > 0)
                .mapToInt(offer -> offer.pieces.size() - 1)
                .findFirst()
                .orElse(request.maxPieces());
    }

    CoveringPlan plan() {
        return new CoveringPlan(front.values().stream().map(Offer::option).toList());
    }

    private boolean add(Offer offer) {
        int count = offer.pieces.size();
        Map.Entry<Integer, Offer> rival = front.floorEntry(count);
        if (rival != null && rival.getValue().rank.compareTo(offer.rank) <= 0) {
            return false;
        }
        boolean isCheapest = front.values().stream().allMatch(other -> other.rank.compareTo(offer.rank) > 0);
        if (!isCheapest && front.values().stream().anyMatch(offer::isAtOddsWith)) {
            return false;
        }
        front.tailMap(count, true).values().removeIf(other -> other.rank.compareTo(offer.rank) >= 0);
        front.values().removeIf(offer::isAtOddsWith);
        front.put(count, offer);
        return true;
    }
}
