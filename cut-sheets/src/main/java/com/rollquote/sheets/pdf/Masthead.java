package com.rollquote.sheets.pdf;

import com.rollquote.sheets.job.Heading;
import com.rollquote.sheets.job.Words;
import com.rollquote.sheets.scene.Figure;
import com.rollquote.sheets.scene.Lettering;
import com.rollquote.sheets.scene.Pen;
import com.rollquote.sheets.scene.Text;
import com.rollquote.sheets.scene.Type;
import java.util.ArrayList;
import java.util.List;

/** The top of the first page: whose job it is, what to buy, and what is known of the plan. */
final class Masthead {
    private static final double LABEL_WIDTH = 74;
    private static final double PRICE_WIDTH = 190;

    private Masthead() {}

    static List<Figure> of(Heading heading) {
        List<Figure> lines = new ArrayList<>();
        lines.add(Figure.stack(
                Figure.paragraph(heading.trade() + " cut sheet", Type.TITLE, Pages.WIDTH, 1),
                Figure.rule(Pen.WALL, Pages.WIDTH, 3),
                Figure.gap(6)));
        if (!heading.reference().isEmpty()) {
            lines.add(line("Reference", heading.reference(), Type.LEAD, ""));
        }
        for (int index = 0; index < heading.order().size(); index++) {
            Heading.Purchase purchase = heading.order().get(index);
            lines.add(line(index == 0 ? "Buy" : "", purchase.goods(), Type.LEAD, purchase.price()));
        }
        if (heading.order().size() > 1) {
            lines.add(line("Total", heading.amount(), Type.LEAD, heading.total()));
        }
        lines.add(line(
                "Plan",
                Words.sentences(heading.verdict(), heading.waste()),
                heading.isFinal() ? Type.BODY : Type.WARNING,
                ""));
        lines.add(Figure.stack(Figure.rule(Pen.HAIR, Pages.WIDTH, 3), Figure.gap(4)));
        return lines;
    }

    private static Figure line(String label, String words, Type type, String price) {
        Text amount = Text.endingAt(Pages.WIDTH, 0, Lettering.shortened(price, type, 2 * PRICE_WIDTH), type);
        Figure line = new Figure(Pages.WIDTH, 0, price.isEmpty() ? List.of() : List.of(amount))
                .with(Figure.paragraph(label, Type.NOTE, LABEL_WIDTH, 1), 0, type.ascent() - Type.NOTE.ascent())
                .with(Figure.paragraph(words, type, amount.corner().x() - LABEL_WIDTH - 16, 12), LABEL_WIDTH, 0);
        return Figure.stack(line, Figure.gap(4));
    }
}
