package com.rollquote.packing.covering.layout;

import com.rollquote.model.geometry.Point;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.RollGoods;
import com.rollquote.packing.covering.search.Batch;
import com.rollquote.packing.covering.search.Lay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Shares a covering's batches over rolls, the longest first, and closes the gaps between them. */
public final class Rolls {
    private Rolls() {}

    public static List<LaidPiece> share(List<Lay> lays, RollGoods goods) {
        Length longest = goods.maxLength();
        List<Batch> batches = new ArrayList<>(Batch.of(lays));
        batches.sort(Comparator.comparing(Batch::length).reversed());
        List<Length> used = new ArrayList<>();
        List<LaidPiece> pieces = new ArrayList<>();
        for (Batch batch : batches) {
            int roll = 0;
            while (longest != null
                    && roll < used.size()
                    && used.get(roll).plus(batch.length()).exceeds(longest)) {
                roll++;
            }
            if (roll == used.size()) {
                used.add(Length.ZERO);
            }
            Point distance = new Point(used.get(roll).minus(batch.along().from()), Length.ZERO);
            for (Lay lay : batch.lays()) {
                Lay moved = lay.movedBy(distance);
                pieces.add(LaidPiece.onFloor(
                        CoveringRequest.SOURCE,
                        lay.rotation(),
                        moved.cut().outline(),
                        roll,
                        lay.covers().outline(),
                        moved.shift()));
            }
            used.set(roll, used.get(roll).plus(batch.length()));
        }
        pieces.sort(Comparator.comparingInt(LaidPiece::roll));
        return pieces;
    }
}
