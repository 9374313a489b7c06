package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.request.CutListRequest;
import com.rollquote.model.request.PlainRoll;

/** Checks that a plan cuts exactly the strips of a cut list. */
final class CutListCheck {
    private CutListCheck() {}

    static void verify(CutListRequest request, CutListPlan plan) {
        require(plan.product() >= 0 && plan.product() < request.products().size(), "No such product", plan.product());
        PlainRoll product = request.products().get(plan.product());
        long[] made = new long[request.strips().size()];
        for (CutListPlan.Rolls rolls : plan.rolls()) {
            require(rolls.count() > 0 && !rolls.cuts().isEmpty(), "Rolls that yield nothing", rolls);
            for (CutListPlan.Cut cut : rolls.cuts()) {
                require(cut.strip() >= 0 && cut.strip() < made.length, "A cut for no strip", cut);
                require(
                        cut.length().equals(request.strips().get(cut.strip()).length()),
                        "A cut of the wrong length",
                        cut);
                made[cut.strip()] += rolls.count();
            }
            RollCheck.verify(
                    rolls.cuts().stream()
                            .map(cut -> Span.starting(cut.start(), cut.length()))
                            .toList(),
                    new Span(Length.ZERO, product.rollLength()),
                    product.kerf());
        }
        for (int strip = 0; strip < made.length; strip++) {
            require(
                    made[strip] == request.strips().get(strip).quantity(),
                    "Not the quantity asked for of strip",
                    strip);
        }
    }
}
