package com.rollquote.analyzer.rules;

import com.rollquote.analyzer.rules.flooring.FlooringRules;
import com.rollquote.analyzer.rules.wallpaper.WallpaperRules;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.demand.FloorDemand;
import com.rollquote.model.request.CoveringRequest;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.FlooringRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.List;

/** Turns a request of any kind into demand. */
public final class TradeRules {
    private TradeRules() {}

    /**
     * What must be cut for a request.
     *
     * @throws RefusalException if only laying it out shows that it cannot be quoted
     */
    public static Demand demandOf(QuoteRequest request) {
        if (request instanceof WallpaperRequest wallpaper) {
            return WallpaperRules.demandOf(wallpaper);
        }
        if (request instanceof CutListRequest cutList) {
            return CutListRules.demandOf(cutList);
        }
        if (request instanceof PackingRequest packing) {
            return PieceRules.demandOf(packing);
        }
        if (request instanceof FlooringRequest flooring) {
            return floorDemandOf(flooring);
        }
        if (request instanceof CoveringRequest covering) {
            return CoveringRules.demandOf(covering);
        }
        throw new IllegalArgumentException("No trade rules for the kind " + request.kind());
    }

    private static FloorDemand floorDemandOf(FlooringRequest request) {
        FloorDemand demand = FlooringRules.demandOf(request);
        List<Integer> serving = demand.alternatives().stream()
                .map(FloorDemand.Alternative::product)
                .toList();
        List<String> notes = new ArrayList<>(demand.assumptions());
        notes.addAll(Alternatives.notes(
                request, serving, "Unable to lay every room and stair within the rules", "the area used"));
        return new FloorDemand(demand.alternatives(), notes);
    }
}
