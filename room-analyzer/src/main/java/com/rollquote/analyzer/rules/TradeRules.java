package com.rollquote.analyzer.rules;

import com.rollquote.analyzer.rules.wallpaper.WallpaperRules;
import com.rollquote.model.demand.Demand;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PackingRequest;
import com.rollquote.model.request.QuoteRequest;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.request.WallpaperRequest;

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
        throw new IllegalArgumentException("No trade rules for the kind " + request.kind());
    }
}
