package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded flooring requests, in centimetres or inches. Sizes are often round, so that walls, jambs and seams coincide. */
final class RandomHouses {
    private record Corner(int x, int y) {
        double distanceTo(Corner other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        @Override
        public String toString() {
            return "[" + x + ", " + y + "]";
        }
    }

    private final Random random;
    private final boolean isImperial;
    private final int grain;

    RandomHouses(long seed) {
        random = new Random(seed);
        isImperial = random.nextInt(4) == 0;
        grain = List.of(1, 1, 5, 25).get(random.nextInt(4));
    }

    String request() {
        return "{'kind': 'flooring', 'unit': '%s', 'products': [%s], 'rooms': [%s], 'stairs': [%s]%s}"
                .formatted(
                        isImperial ? "in" : "cm",
                        several(1, 2, this::product),
                        several(1, 3, this::room),
                        several(0, 1, this::stair),
                        maybe(3, "allowance", random.nextInt(3) * size(5, 9))
                                + maybe(2, "seamPolicy", "'cheapest'")
                                + maybe(3, "maxCrossSeams", random.nextInt(5))
                                + maybe(3, "minPieceWidth", size(0, 60))
                                + maybe(3, "minPieceLength", size(20, 200))
                                + maybe(6, "resolution", size(3, 10)))
                .replace('\'', '"');
    }

    /** A rectilinear room in centimetres, as the fields of its outline, doors and cap on seams. */
    String squareRoom() {
        List<Corner> corners = random.nextBoolean() ? blob() : columns(2 + random.nextInt(4), 0);
        return "'outline': " + corners + ", 'doors': [" + doors(corners) + "]" + maybe(3, "maxSeams", 1);
    }

    private String product() {
        return "{'rollWidth': " + (isImperial ? 144 : 200 + 100 * random.nextInt(4))
                + maybe(3, "edgeTrim", size(1, 24))
                + maybe(3, "repeatLength", size(10, 100))
                + maybe(3, "repeatWidth", size(10, 100))
                + maybe(5, "maxRollLength", size(700, 2000)) + "}";
    }

    private String stair() {
        return "{'width': %d, 'tread': %d, 'riser': %d, 'steps': %d, 'winders': [%s]%s}"
                .formatted(
                        size(70, 200),
                        size(22, 30),
                        size(17, 22),
                        3 + random.nextInt(20),
                        several(0, 2, () -> "{'width': %d, 'tread': %d}".formatted(size(90, 140), size(40, 60))),
                        maybe(2, "minStepsPerPiece", 1 + random.nextInt(3))
                                + maybe(2, "maxPieces", 1 + random.nextInt(5)));
    }

    private String room() {
        List<Corner> corners = switch (random.nextInt(5)) {
            case 0 -> columns(1, 0);
            case 1 -> columns(2 + random.nextInt(4), 0);
            case 2 -> columns(1 + random.nextInt(5), 2);
            case 3 -> blob();
            default -> star();
        };
        if (random.nextBoolean()) {
            corners.replaceAll(corner -> new Corner(corner.y(), corner.x()));
        }
        return "{'outline': " + corners + ", 'doors': [" + doors(corners) + "]"
                + maybe(
                        4,
                        "rotations",
                        List.of("[0]", "[90]", "[0, 180]", "[90, 180, 270]").get(random.nextInt(4)))
                + maybe(3, "pileGroup", "'house'")
                + maybe(5, "maxSeams", 1 + random.nextInt(5))
                + maybe(3, "fillSide", random.nextBoolean() ? "'low'" : "'high'") + "}";
    }

    /** Columns side by side with alcoves above and below, of which one wall in {@code slanting} slants, as in a bay. */
    private List<Corner> columns(int count, int slanting) {
        List<Corner> low = new ArrayList<>();
        List<Corner> high = new ArrayList<>();
        int x = size(0, 100);
        int width = size(150, 800);
        for (int column = 0; column < count; column++) {
            int next = x + Math.max(1, snapped(size(60, 900 / count)));
            for (int side = 0; side < 2; side++) {
                int outward = side == 0 ? -1 : 1;
                int y = snapped(side * width + outward * random.nextInt(2) * size(0, 200));
                int slant = slanting > 0 && random.nextInt(slanting) == 0 ? outward * snapped(size(0, 150)) : 0;
                Collections.addAll(side == 0 ? low : high, new Corner(x, y), new Corner(next, y + slant));
            }
            x = next;
        }
        Collections.reverse(high);
        return new ArrayList<>(
                Stream.concat(low.stream(), high.stream()).distinct().toList());
    }

    /** Overlapping rectangles, which make hooks and forks. */
    private List<Corner> blob() {
        List<Rectangle> boxes =
                Stream.generate(() -> new Rectangle(span(), span())).limit(7).toList();
        Region largest = Collections.max(
                Region.of(boxes).parts(),
                Comparator.comparingInt(part -> part.rectangles().size()));
        return new ArrayList<>(largest.outline().corners().stream()
                .map(corner -> new Corner(
                        (int) corner.x().nanometres(), (int) corner.y().nanometres()))
                .toList());
    }

    private Span span() {
        return Span.starting(new Length(snapped(size(0, 500))), new Length(25 + snapped(size(20, 400))));
    }

    private List<Corner> star() {
        int count = 3 + random.nextInt(12);
        List<Corner> corners = new ArrayList<>();
        for (int corner = 0; corner < count; corner++) {
            double angle = 2 * Math.PI * (corner + random.nextDouble() / 3) / count;
            int radius = size(180, 450);
            corners.add(
                    new Corner(snapped((int) (radius * Math.cos(angle))), snapped((int) (radius * Math.sin(angle)))));
        }
        return corners;
    }

    private String doors(List<Corner> corners) {
        return IntStream.range(0, corners.size())
                .filter(wall -> random.nextInt(corners.size()) < 2)
                .filter(wall -> corners.get(wall).distanceTo(corners.get((wall + 1) % corners.size())) >= 20)
                .mapToObj(wall -> {
                    Corner from = corners.get(wall);
                    Corner to = corners.get((wall + 1) % corners.size());
                    int start = random.nextInt(8);
                    IntFunction<String> jamb = tenths -> "[" + (from.x() + (to.x() - from.x()) * tenths / 10.0) + ", "
                            + (from.y() + (to.y() - from.y()) * tenths / 10.0) + "]";
                    return "{'from': " + jamb.apply(start) + ", 'to': " + jamb.apply(start + 1 + random.nextInt(3))
                            + "}";
                })
                .collect(Collectors.joining(", "));
    }

    /** From a range in centimetres. */
    private int size(int least, int most) {
        int centimetres = least + random.nextInt(most - least + 1);
        return isImperial ? centimetres * 2 / 5 : centimetres;
    }

    private int snapped(int size) {
        return size / grain * grain;
    }

    private String maybe(int oneIn, String field, Object value) {
        return random.nextInt(oneIn) == 0 ? ", '" + field + "': " + value : "";
    }

    private String several(int least, int most, Supplier<String> entry) {
        return Stream.generate(entry)
                .limit(least + random.nextInt(most - least + 1))
                .collect(Collectors.joining(", "));
    }
}
