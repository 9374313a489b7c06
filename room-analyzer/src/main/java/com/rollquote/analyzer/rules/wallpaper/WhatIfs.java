package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.Tally;
import com.rollquote.model.demand.WhatIf;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Tape;
import com.rollquote.model.request.Corners;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.HangingRules;
import com.rollquote.model.request.Layout;
import com.rollquote.model.request.RollStart;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.List;

/** The changes to a request that a customer could make to save a roll. */
final class WhatIfs {
    private final WallpaperRequest request;
    private final List<Tally> asAsked;
    private final List<WhatIf> found = new ArrayList<>();

    private WhatIfs(WallpaperRequest request, List<Hanging> hangings) {
        this.request = request;
        this.asAsked = talliesOf(hangings);
    }

    static List<WhatIf> of(WallpaperRequest request, List<Hanging> hangings) {
        HangingRules rules = request.rules();
        Length trim = rules.trim();
        WhatIfs whatIfs = new WhatIfs(request, hangings);
        if (hangings.stream()
                .anyMatch(hanging -> request.products().get(hanging.product()).isPatterned())) {
            whatIfs.consider(
                    "using rolls that begin at a pattern mark",
                    "rollStart: aligned",
                    new HangingRules(trim, rules.corners(), RollStart.ALIGNED, rules.layout()));
        }
        whatIfs.consider(
                "folding the strips round the corners",
                "corners: wrap",
                new HangingRules(trim, Corners.WRAP, rules.rollStart(), rules.layout()));
        whatIfs.consider(
                "sliding the columns sideways",
                "layout: cheapest",
                new HangingRules(trim, rules.corners(), rules.rollStart(), Layout.CHEAPEST));
        whatIfs.consider(
                "halving the trim",
                "trim: " + new Tape(request.terms().unit()).exactly(trim.dividedBy(2)),
                new HangingRules(trim.dividedBy(2), rules.corners(), rules.rollStart(), rules.layout()));
        return whatIfs.found;
    }

    private void consider(String change, String setting, HangingRules changed) {
        if (changed.equals(request.rules())) {
            return;
        }
        List<Fault> faults = new ArrayList<>();
        List<Tally> tallies = talliesOf(WallpaperRules.hangingsOf(request.under(changed), faults::add));
        boolean changesNothing = tallies.equals(asAsked)
                && changed.rollStart() == request.rules().rollStart();
        if (faults.isEmpty() && !changesNothing) {
            found.add(new WhatIf(change, setting, changed.rollStart(), tallies));
        }
    }

    private static List<Tally> talliesOf(List<Hanging> hangings) {
        return hangings.stream().map(Hanging::tally).toList();
    }
}
