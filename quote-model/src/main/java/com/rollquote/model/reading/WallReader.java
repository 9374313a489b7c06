package com.rollquote.model.reading;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.length.Unit;
import com.rollquote.model.request.Opening;
import com.rollquote.model.request.Wall;
import com.rollquote.model.request.Wallpaper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads a wall and its openings. */
final class WallReader {
    private static final List<String> WALL_FIELDS =
            List.of("width", "height", "heightRight", "product", "openings", "name");
    private static final List<String> OPENING_FIELDS = List.of("width", "height", "left", "bottom", "name");
    private static final Wall STAND_IN = new Wall(Length.ZERO, Length.ZERO, Length.ZERO, 0, List.of());

    private final LengthReader lengths;
    private final List<Wallpaper> products;

    WallReader(LengthReader lengths, List<Wallpaper> products) {
        this.lengths = lengths;
        this.products = products;
    }

    static boolean hasSoundHeight(Value wall) {
        return wall.json().isObject()
                && wall.field("height").isSound()
                && wall.field("heightRight").isSound();
    }

    Wall read(Value value) {
        if (!value.isObjectOf(WALL_FIELDS)) {
            return STAND_IN;
        }
        Length width = lengths.positive(value.field("width"));
        Length height = lengths.positive(value.field("height"));
        Length heightRight = lengths.positiveOr(value.field("heightRight"), height);
        Wall bare = new Wall(width, height, heightRight, product(value.field("product")), List.of());
        boolean isMeasured = value.field("width").isSound() && hasSoundHeight(value);
        List<Opening> openings = new ArrayList<>();
        for (Value element : value.field("openings").optionalElements(Limits.OPENINGS_PER_WALL)) {
            if (element.isObjectOf(OPENING_FIELDS)) {
                Opening opening = opening(element);
                if (isMeasured && element.isSound()) {
                    checkFit(element, opening, bare);
                }
                openings.add(opening);
            }
        }
        return new Wall(width, height, heightRight, bare.product(), openings);
    }

    private int product(Value id) {
        if (!id.isGiven() || products.isEmpty()) {
            return 0;
        }
        List<String> known = new ArrayList<>();
        for (int index = 0; index < products.size(); index++) {
            String candidate = products.get(index).listing().id();
            if (candidate != null) {
                if (candidate.equals(id.json().textValue())) {
                    return index;
                }
                known.add('"' + candidate + '"');
            }
        }
        String ids = known.isEmpty()
                ? "none has an id yet"
                : known.stream().limit(10).collect(Collectors.joining(", ")) + (known.size() > 10 ? ", …" : "");
        return id.refuseAsNot("the id of one of the products (" + ids + ")", 0);
    }

    private Opening opening(Value value) {
        Length width = lengths.positive(value.field("width"));
        Length height = lengths.positive(value.field("height"));
        if (!value.field("left").isGiven() && !value.field("bottom").isGiven()) {
            return new Opening.Unplaced(width, height);
        }
        return new Opening.Measured(
                Span.starting(position(value.field("left")), width),
                Span.starting(position(value.field("bottom")), height));
    }

    private Length position(Value value) {
        return value.isGiven()
                ? lengths.zeroOrMore(value)
                : value.refuseAsNot("both left and bottom for a measured opening, or neither", Length.ZERO);
    }

    private void checkFit(Value value, Opening opening, Wall wall) {
        if (opening instanceof Opening.Measured measured) {
            Span across = measured.across();
            if (fits(value, "The opening's right edge is at ", across.to(), "width", wall.width())) {
                Length headroom = Length.min(wall.heightAt(across.from()), wall.heightAt(across.to()));
                fits(value, "The opening's top is at ", measured.up().to(), "height there", headroom);
            }
        } else {
            fits(value.field("width"), "The opening's width is ", opening.width(), "width", wall.width());
            fits(value.field("height"), "The opening's height is ", opening.height(), "height", wall.greatestHeight());
        }
    }

    private boolean fits(Value value, String subject, Length size, String side, Length room) {
        if (size.exceeds(room)) {
            Unit unit = lengths.unit();
            value.refuse(subject + unit.describe(size) + ", but may be at most the wall's " + side + ", "
                    + unit.describe(room) + ".");
        }
        return !size.exceeds(room);
    }
}
