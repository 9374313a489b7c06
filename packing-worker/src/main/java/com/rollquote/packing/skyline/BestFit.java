package com.rollquote.packing.skyline;

import com.rollquote.packing.problem.Placement;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills a sheet gap by gap with the piece that fits best. Among equals it takes the first in a given order. */
final class BestFit {
    private static final int FILLS_GAP = 4;
    private static final int MEETS_WALL = 2;
    private static final int MEETS_CEILING = 1;
    private static final int LEAVES_SLIVER = 3;

    private final Rectangles pieces;
    private final Skyline skyline;
    private final double[] area;
    private final double totalArea;

    /** One entry for each form of each piece that is not laid yet, in the order given. */
    private final int[] owner;

    private final int[] form;
    private final long[] breadth;
    private final long[] height;
    private int entries;

    private final int[] laidForm;
    private final long[] laidLeft;
    private final long[] laidLevel;
    private long narrowest;
    private long lowest;

    BestFit(Rectangles pieces) {
        this.pieces = pieces;
        skyline = new Skyline(pieces.count + 1);
        area = IntStream.range(0, pieces.count).mapToDouble(pieces::leastArea).toArray();
        totalArea = DoubleStream.of(area).sum();
        int forms =
                Stream.of(pieces.breadth).mapToInt(ofPiece -> ofPiece.length).sum();
        owner = new int[forms];
        form = new int[forms];
        breadth = new long[forms];
        height = new long[forms];
        laidForm = new int[pieces.count];
        laidLeft = new long[pieces.count];
        laidLevel = new long[pieces.count];
    }

    /**
     * Returns the area of the pieces that are left over, or gives up with some larger number once that must exceed
     * {@code mostLeftOver}.
     *
     * @param firstForms by piece, the form that goes before its others
     */
    double fill(long length, int[] order, int[] firstForms, boolean narrowestFirst, double mostLeftOver) {
        list(order, firstForms);
        skyline.clear(pieces.floor(length), pieces.ceiling(length));
        double leftOver = totalArea;
        double room = Rectangles.area(pieces.floor(length), pieces.ceiling(length));
        while (entries > 0 && !skyline.isFull() && leftOver - room <= mostLeftOver) {
            int gap = narrowestFirst ? skyline.narrowestGap() : skyline.lowest();
            int entry = bestEntryFor(gap);
            if (entry < 0) {
                long wall = Math.min(skyline.leftWall(gap), skyline.rightWall(gap));
                room -= Rectangles.area(skyline.breadth(gap), wall);
                skyline.raise(gap, skyline.breadth(gap), wall, false);
            } else {
                room -= Rectangles.area(breadth[entry], height[entry]);
                leftOver -= area[owner[entry]];
                lay(entry, gap);
            }
        }
        return entries == 0 ? 0 : Math.max(1, leftOver);
    }

    /** Of the last fill, which left nothing over. */
    List<Placement> placements() {
        return IntStream.range(0, pieces.count)
                .mapToObj(piece -> pieces.placement(piece, laidForm[piece], laidLeft[piece], laidLevel[piece]))
                .toList();
    }

    private void list(int[] order, int[] firstForms) {
        entries = 0;
        for (int piece : order) {
            int forms = pieces.breadth[piece].length;
            for (int turn = 0; turn < forms; turn++) {
                int next = forms == 1 ? 0 : (firstForms[piece] + turn) % forms;
                owner[entries] = piece;
                form[entries] = next;
                breadth[entries] = pieces.breadth[piece][next];
                height[entries++] = pieces.height[piece][next];
            }
        }
        findSmallest();
    }

    private void findSmallest() {
        narrowest = Long.MAX_VALUE;
        lowest = Long.MAX_VALUE;
        for (int entry = 0; entry < entries; entry++) {
            narrowest = Math.min(narrowest, breadth[entry]);
            lowest = Math.min(lowest, height[entry]);
        }
    }

    /** A piece scores for each side that it meets exactly, and loses for leaving a sliver that nothing can fill. */
    private int bestEntryFor(int gap) {
        long span = skyline.breadth(gap);
        long headroom = skyline.headroom(gap);
        long leftWall = skyline.leftWall(gap);
        long rightWall = skyline.rightWall(gap);
        int best = -1;
        int bestScore = Integer.MIN_VALUE;
        for (int entry = 0; entry < entries && span >= narrowest; entry++) {
            long beside = span - breadth[entry];
            long above = headroom - height[entry];
            if ((beside | above) >= 0) {
                int walls = (height[entry] == leftWall ? 1 : 0) + (height[entry] == rightWall ? 1 : 0);
                int score = beside == 0
                        ? FILLS_GAP + walls * MEETS_WALL
                        : Math.min(walls, 1) * MEETS_WALL - (beside < narrowest ? LEAVES_SLIVER : 0);
                score += above == 0 ? MEETS_CEILING : above < lowest ? -LEAVES_SLIVER : 0;
                if (score > bestScore) {
                    bestScore = score;
                    best = entry;
                }
            }
        }
        return best;
    }

    /** Against the wall that it is level with, or else the higher one. */
    private void lay(int entry, int gap) {
        long leftWall = skyline.leftWall(gap);
        long rightWall = skyline.rightWall(gap);
        boolean atRight = height[entry] != leftWall && (height[entry] == rightWall || rightWall > leftWall);
        int piece = owner[entry];
        laidForm[piece] = form[entry];
        laidLeft[piece] = atRight ? skyline.left[gap + 1] - breadth[entry] : skyline.left[gap];
        laidLevel[piece] = skyline.level[gap];
        skyline.raise(gap, breadth[entry], height[entry], atRight);
        unlist(entry, piece);
    }

    private void unlist(int entry, int piece) {
        int first = entry;
        while (first > 0 && owner[first - 1] == piece) {
            first--;
        }
        int forms = pieces.breadth[piece].length;
        boolean wasSmallest = forms > 1 || breadth[entry] == narrowest || height[entry] == lowest;
        entries -= forms;
        System.arraycopy(owner, first + forms, owner, first, entries - first);
        System.arraycopy(form, first + forms, form, first, entries - first);
        System.arraycopy(breadth, first + forms, breadth, first, entries - first);
        System.arraycopy(height, first + forms, height, first, entries - first);
        if (wasSmallest) {
            findSmallest();
        }
    }
}
