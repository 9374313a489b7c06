package com.rollquote.sheets;

import com.rollquote.model.demand.WallStrip;
import com.rollquote.model.geometry.Outline;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.geometry.Rotation;
import com.rollquote.model.json.StoredJson;
import com.rollquote.model.length.Length;
import com.rollquote.model.plan.CoveringPlan;
import com.rollquote.model.plan.CutListPlan;
import com.rollquote.model.plan.FloorPlan;
import com.rollquote.model.plan.HungStrip;
import com.rollquote.model.plan.LaidPiece;
import com.rollquote.model.plan.PiecePlan;
import com.rollquote.model.plan.Plan;
import com.rollquote.model.plan.WallpaperPlan;
import com.rollquote.model.request.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Jobs of every kind, with sizes over several orders of magnitude and awkward names. Sizes are in millimetres. */
final class RandomJobs {
    private static final List<String> NAMES =
            List.of("Hall", "Гостиная / Σαλόνι", "W".repeat(200), "a very long name ".repeat(11), "浴室 😀", "<&>");

    private final Random random;
    private final Map<String, Object> request = new HashMap<>();

    RandomJobs(long seed) {
        random = new Random(seed);
        request.put("unit", oneOf(List.of("mm", "m", "in", "yd")));
        request.put("reference", oneOf(NAMES));
    }

    Example of(Kind kind) {
        request.put("kind", kind.wireName());
        Plan plan = switch (kind) {
            case WALLPAPER -> wallpaper();
            case STRIPS -> strips();
            case PIECES, WRAPPING -> pieces(kind == Kind.PIECES ? "pieces" : "presents");
            case FLOORING -> flooring();
            case COVERING -> covering();
        };
        return new Example(StoredJson.write(request), plan);
    }

    private Plan wallpaper() {
        long width = size(100, 1400);
        long repeat = size(10, 900);
        product(Map.of(
                "rollWidth", typed(width), "rollLength", typed(12_000), "match", "straight", "repeat", typed(repeat)));
        List<Object> rooms = new ArrayList<>();
        List<HungStrip> strips = new ArrayList<>();
        for (int room = 0, count = count(3); room < count; room++) {
            List<Object> walls = new ArrayList<>();
            long left = 0;
            for (int wall = 0, wallCount = count(5); wall < wallCount; wall++) {
                long across = size(40, 9000);
                long up = size(200, 3500);
                Object opening = random.nextBoolean()
                        ? named(Map.of("width", typed(across / 2), "height", typed(up / 5)))
                        : named(Map.of(
                                "width",
                                typed(across / 2),
                                "height",
                                typed(up / 5),
                                "left",
                                typed(across / 4),
                                "bottom",
                                typed(up / 5)));
                walls.add(named(Map.of(
                        "width",
                        typed(across),
                        "height",
                        typed(up),
                        "heightRight",
                        typed(oneOf(List.of(up, up / 2))),
                        "openings",
                        List.of(opening))));
                for (long x = 0; x < across; x += width) {
                    WallStrip place = new WallStrip(
                            room,
                            wall,
                            strips.size(),
                            mm(left + x),
                            mm(left + Math.min(across, x + width)),
                            Length.ZERO,
                            mm(up),
                            mm(oneOf(List.of(0, 0, 10))),
                            mm(up + 100));
                    strips.add(new HungStrip(place, 0, strips.size() / 3, mm(strips.size() % 3 * 3650L)));
                }
                left += across;
            }
            rooms.add(named(Map.of("walls", walls)));
        }
        request.put("rooms", rooms);
        return new WallpaperPlan(strips);
    }

    private Plan strips() {
        long rollLength = size(1000, 10_000_000);
        product(Map.of("rollLength", typed(rollLength)));
        List<Object> lines = new ArrayList<>();
        List<CutListPlan.Rolls> rolls = new ArrayList<>();
        List<CutListPlan.Cut> cuts = new ArrayList<>();
        long used = 0;
        for (int line = 0, count = count(40); line < count; line++) {
            long length = size(1, rollLength);
            int quantity = count(30);
            lines.add(named(Map.of("length", typed(length), "quantity", quantity)));
            for (int strip = 0; strip < quantity; strip++) {
                if (used + length > rollLength) {
                    rolls.add(new CutListPlan.Rolls(count(2000), cuts));
                    cuts.clear();
                    used = 0;
                }
                cuts.add(new CutListPlan.Cut(line, mm(used), mm(length)));
                used += length;
            }
        }
        rolls.add(new CutListPlan.Rolls(1, cuts));
        request.put("strips", lines);
        return new CutListPlan(0, rolls);
    }

    private Plan pieces(String list) {
        long rollWidth = size(20, 50_000);
        product(Map.of("rollWidth", typed(rollWidth)));
        Shelves roll = new Shelves(rollWidth);
        List<Object> pieces = new ArrayList<>();
        List<PiecePlan.PlacedPiece> placed = new ArrayList<>();
        for (int piece = 0, count = count(60); piece < count; piece++) {
            long length = size(1, 100_000);
            long width = size(1, rollWidth);
            pieces.add(named(Map.of("length", typed(length), "width", typed(width))));
            placed.add(new PiecePlan.PlacedPiece(
                    list + "/" + piece, Rotation.NONE, roll.place(notched(length, width)), 0));
        }
        request.put(list, pieces);
        return new PiecePlan(0, placed);
    }

    private Plan flooring() {
        product(Map.of("rollWidth", typed(5000), "repeatLength", typed(size(10, 900))));
        Shelves roll = new Shelves(5000);
        List<Object> rooms = new ArrayList<>();
        List<LaidPiece> laid = new ArrayList<>();
        for (int room = 0, count = count(8); room < count; room++) {
            long length = size(300, 40_000);
            long width = size(300, 4500);
            Object door = Map.of("from", List.of(0, 0), "to", List.of(typed(length / 4), 0));
            rooms.add(named(Map.of("length", typed(length), "width", typed(width), "doors", List.of(door))));
            laid.addAll(inBands("rooms/" + room, length, width, count(4), roll));
        }
        int steps = count(60);
        request.put("rooms", rooms);
        request.put(
                "stairs",
                List.of(named(Map.of(
                        "width",
                        typed(800),
                        "tread",
                        typed(250),
                        "riser",
                        typed(200),
                        "tuck",
                        0,
                        "steps",
                        steps,
                        "winders",
                        List.of(Map.of("width", typed(900), "tread", typed(500)))))));
        for (int step = 0, run; step < steps; step += run) {
            run = count(steps - step);
            laid.add(LaidPiece.onSteps("stairs/0", roll.place(Outline.rectangle(mm(450L * run), mm(900))), 0, step));
        }
        laid.add(LaidPiece.onWinder("stairs/0", roll.place(Outline.rectangle(mm(700), mm(1000))), 0, 0));
        return new FloorPlan(new FloorPlan.Laying(0, laid, List.of()), List.of());
    }

    private Plan covering() {
        long length = size(100, 60_000);
        long width = size(100, 60_000);
        product(Map.of("rollWidth", typed(width), "directional", random.nextBoolean()));
        request.put("room", named(Map.of("length", typed(length), "width", typed(width))));
        List<LaidPiece> laid = inBands("room", length, width, count(40), new Shelves(width));
        return new CoveringPlan(List.of(
                new CoveringPlan.Option(0, laid, List.of(), true, oneOf(List.of(CoveringPlan.Symmetry.values())))));
    }

    private List<LaidPiece> inBands(String source, long length, long width, int bands, Shelves roll) {
        Outline band = Outline.rectangle(mm(length), mm(width).dividedBy(bands));
        return IntStream.range(0, bands)
                .mapToObj(index -> {
                    Outline covers = band.movedBy(
                            new Point(Length.ZERO, band.bounds().width().times(index)));
                    Outline onRoll = roll.place(band);
                    return LaidPiece.onFloor(
                            source,
                            Rotation.NONE,
                            onRoll,
                            0,
                            covers,
                            onRoll.bounds().lowCorner().minus(covers.bounds().lowCorner()));
                })
                .toList();
    }

    /** Half of the time, an L. */
    private Outline notched(long length, long width) {
        Outline whole = Outline.rectangle(mm(length), mm(width));
        Outline notch = Outline.rectangle(mm(length).dividedBy(2), mm(width).dividedBy(3));
        return random.nextBoolean()
                ? whole
                : Region.inside(whole).minus(Region.inside(notch)).outline();
    }

    private void product(Map<String, Object> fields) {
        request.put("products", List.of(named(fields)));
    }

    private Map<String, Object> named(Map<String, Object> fields) {
        Map<String, Object> named = new HashMap<>(fields);
        named.put("name", oneOf(NAMES));
        return named;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private int count(int most) {
        return (int) size(1, most);
    }

    private long size(long least, long most) {
        return Math.round(least * Math.pow((double) most / least, random.nextDouble()));
    }

    private static String typed(long millimetres) {
        return millimetres + " mm";
    }

    private static Length mm(long millimetres) {
        return Length.millimetres(millimetres);
    }

    /** Stacks pieces across a roll, and begins a new stack when one is full. */
    private static final class Shelves {
        private final Length width;
        private Point next = new Point(Length.ZERO, Length.ZERO);
        private Length end = Length.ZERO;

        Shelves(long width) {
            this.width = mm(width);
        }

        Outline place(Outline piece) {
            if (next.y().plus(piece.bounds().width()).exceeds(width)) {
                next = new Point(end, Length.ZERO);
            }
            Outline placed = piece.movedBy(next);
            next = new Point(next.x(), placed.bounds().y().to());
            end = Length.max(end, placed.bounds().x().to());
            return placed;
        }
    }
}
