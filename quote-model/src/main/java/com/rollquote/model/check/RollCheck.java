package com.rollquote.model.check;

import static com.rollquote.model.check.InvalidPlanException.require;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.Comparator;
import java.util.List;

/** Checks the cuts along one roll. */
final class RollCheck {
    private RollCheck() {}

    static void verify(List<Span> cuts, Span usable, Length kerf) {
        Length free = usable.from();
        for (Span cut : cuts.stream().sorted(Comparator.comparing(Span::from)).toList()) {
            require(usable.contains(cut), "A cut lies off its roll", cut);
            require(!free.exceeds(cut.from()), "Cuts collide", cut);
            free = cut.to().plus(kerf);
        }
    }
}
