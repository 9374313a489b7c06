package com.rollquote.model.demand;

import com.rollquote.model.request.RollStart;
import java.util.List;

/**
 * The same walls under one changed rule, for a second solve that shows whether the change would save a roll.
 *
 * @param change in the customer's words, such as "folding the strips round the corners"
 * @param setting what to put in the request for it
 */
public record WhatIf(String change, String setting, RollStart rollStart, List<Tally> tallies) {
    public WhatIf {
        tallies = List.copyOf(tallies);
    }
}
