package com.rollquote.cutstock.quoting;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded wallpaper requests in centimetres, on paper 50 cm wide. */
final class RandomRooms {
    private RandomRooms() {}

    static String request(String paper, List<String> walls, String more) {
        return "{'kind': 'wallpaper', 'unit': 'cm', 'products': [%s], 'rooms': [{'walls': [%s]}]%s}"
                .formatted(paper, String.join(", ", walls), more);
    }

    static String paper(int rollLength, int repeat, int offset) {
        String match = repeat == 0 ? "free" : offset == 0 ? "straight" : "offset";
        return "{'rollWidth': 50, 'rollLength': %d, 'match': '%s', 'repeat': %d, 'offset': %d}"
                .formatted(rollLength, match, repeat, offset);
    }

    /** A room that may have any match, slope, opening and rule. */
    static String anyRoom(SplittableRandom random, int mostWalls, int widest) {
        int repeat = random.nextInt(3) == 0 ? 0 : 2 * random.nextInt(5, 35);
        int offset = List.of(0, repeat / 2, random.nextInt(repeat + 1)).get(random.nextInt(3));
        List<String> walls = Stream.generate(() -> wall(random, widest))
                .limit(random.nextInt(1, mostWalls + 1))
                .toList();
        String rules = ", 'trim': %d, 'corners': '%s', 'rollStart': '%s', 'layout': '%s'"
                .formatted(
                        random.nextInt(15),
                        oneOf(random, "cut", "wrap"),
                        oneOf(random, "unknown", "aligned"),
                        oneOf(random, "fromLeft", "centred", "cheapest"));
        return request(paper(random.nextInt(400, 800), repeat, offset), walls, rules);
    }

    private static String wall(SplittableRandom random, int widest) {
        int width = random.nextInt(40, widest);
        int height = random.nextInt(150, 300);
        int heightRight = random.nextInt(4) == 0 ? random.nextInt(150, 300) : height;
        int openingWidth = random.nextInt(width / 2, width + 1);
        int openingHeight = random.nextInt(5, 140);
        String place = random.nextInt(3) == 0
                ? ""
                : ", 'left': %d, 'bottom': %d"
                        .formatted(
                                random.nextInt(width - openingWidth + 1),
                                random.nextInt(2) * random.nextInt(151 - openingHeight));
        String openings = random.nextInt(4) == 0
                ? ""
                : "{'width': %d, 'height': %d%s}".formatted(openingWidth, openingHeight, place);
        return "{'width': %d, 'height': %d, 'heightRight': %d, 'openings': [%s]}"
                .formatted(width, height, heightRight, openings);
    }

    private static String oneOf(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
