package com.rollquote.stack.fuzz;

import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Requests of any size, written with single quotes. */
final class Bodies {
    private Bodies() {}

    static String many(int count, String entry) {
        return "[" + String.join(",", Collections.nCopies(count, entry)) + "]";
    }

    static String joined(int count, IntFunction<String> entry) {
        return IntStream.range(0, count).mapToObj(entry).collect(Collectors.joining(","));
    }

    static String wallpaper(String rooms) {
        return request("wallpaper", "{'rollWidth':50,'rollLength':1000}", "'rooms':" + rooms);
    }

    static String rooms(int rooms, int walls, String wall) {
        return wallpaper(many(rooms, "{'walls':" + many(walls, wall) + "}"));
    }

    static String strips(String lines) {
        return request("strips", "{'rollLength':1000}", "'strips':" + lines);
    }

    static String priced(String amount) {
        return request(
                "strips",
                "{'rollLength':1000,'price':{'currency':'EUR','per':'roll','amount':" + amount + "}}",
                "'strips':[{'length':1}]");
    }

    static String pieces(String pieces) {
        return request("pieces", "{'rollWidth':400}", "'pieces':" + pieces);
    }

    static String flooring(String rooms) {
        return request("flooring", "{'rollWidth':400}", "'rooms':" + rooms);
    }

    /** A staircase, whose last edge runs along x = 0. */
    static String outline(int corners) {
        int steps = corners / 2 - 1;
        return "[[0,0],"
                + joined(steps, step -> "[%d,%d],[%d,%d]".formatted(steps - step, 5 * step, steps - step, 5 * step + 5))
                + ",[0," + 5 * steps + "]]";
    }

    private static String request(String kind, String product, String rest) {
        return ("{'kind':'" + kind + "','unit':'cm','timeLimitSeconds':0.1,'products':[" + product + "]," + rest + "}")
                .replace('\'', '"');
    }
}
