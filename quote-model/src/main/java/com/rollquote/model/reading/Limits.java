package com.rollquote.model.reading;

import com.rollquote.model.length.Length;
import com.rollquote.model.length.Unit;

/** The largest request that is accepted. */
public final class Limits {
    /** Lists and objects. The other limits and the size of a body leave room for little over half as many. */
    static final int CONTAINERS = 200_000;

    static final int PRODUCTS = 200;
    static final int ROOMS = 200;
    static final int WALLS_PER_ROOM = 100;
    static final int OPENINGS_PER_WALL = 100;
    static final int WALLPAPER_STRIPS = 20_000;
    public static final int CUT_LIST_LINES = 5_000;
    public static final int CUT_LIST_STRIPS = 1_000_000;
    static final int PACKED_PRODUCTS = 20;
    static final int PLACED_PIECES = 1_000;
    static final int CORNERS = 100;
    static final int DOORS_PER_ROOM = 100;
    static final int CROSS_SEAMS = 20;
    static final int STAIRS = 200;
    static final int WINDERS_PER_STAIR = 100;
    public static final int TEXT_CHARACTERS = 200;
    public static final Length SHORTEST = new Length(10_000);
    public static final Length LONGEST = Unit.M.one().times(10_000);
    public static final String LENGTH_RANGE = "from 0.01 mm to 10 km";

    private Limits() {}
}
