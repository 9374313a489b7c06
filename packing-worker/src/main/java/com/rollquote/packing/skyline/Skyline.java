package com.rollquote.packing.skyline;

/** The outline of what is laid so far: level segments from left to right, no two neighbours alike. */
final class Skyline {
    int segments;
    long ceiling;
    final long[] level;
    /** Has one entry more than there are segments: the right end. */
    final long[] left;

    Skyline(int mostSegments) {
        level = new long[mostSegments + 1];
        left = new long[mostSegments + 2];
    }

    void clear(long floor, long newCeiling) {
        segments = 1;
        ceiling = newCeiling;
        level[0] = 0;
        left[0] = 0;
        left[1] = floor;
    }

    void copy(Skyline other) {
        segments = other.segments;
        ceiling = other.ceiling;
        System.arraycopy(other.level, 0, level, 0, segments);
        System.arraycopy(other.left, 0, left, 0, segments + 1);
    }

    boolean isFull() {
        return segments == 1 && level[0] == ceiling;
    }

    long breadth(int segment) {
        return left[segment + 1] - left[segment];
    }

    long headroom(int segment) {
        return ceiling - level[segment];
    }

    long leftWall(int segment) {
        return (segment == 0 ? ceiling : level[segment - 1]) - level[segment];
    }

    long rightWall(int segment) {
        return (segment == segments - 1 ? ceiling : level[segment + 1]) - level[segment];
    }

    int lowest() {
        int lowest = 0;
        for (int segment = 1; segment < segments; segment++) {
            lowest = level[segment] < level[lowest] ? segment : lowest;
        }
        return lowest;
    }

    /** Of the segments below both their neighbours. The skyline must not be full. */
    int narrowestGap() {
        int narrowest = -1;
        for (int segment = 0; segment < segments; segment++) {
            if (leftWall(segment) > 0
                    && rightWall(segment) > 0
                    && (narrowest < 0 || breadth(segment) < breadth(narrowest))) {
                narrowest = segment;
            }
        }
        return narrowest;
    }

    /** Raises one end of a segment, or all of it. */
    void raise(int segment, long breadth, long height, boolean atRight) {
        int raised = segment;
        if (breadth < breadth(segment)) {
            long split = atRight ? left[segment + 1] - breadth : left[segment] + breadth;
            System.arraycopy(level, segment, level, segment + 1, segments - segment);
            System.arraycopy(left, segment + 1, left, segment + 2, segments - segment);
            left[segment + 1] = split;
            segments++;
            raised += atRight ? 1 : 0;
        }
        level[raised] += height;
        joinIfLevel(raised + 1);
        joinIfLevel(raised);
    }

    private void joinIfLevel(int segment) {
        if (segment > 0 && segment < segments && level[segment - 1] == level[segment]) {
            segments--;
            System.arraycopy(level, segment + 1, level, segment, segments - segment);
            System.arraycopy(left, segment + 1, left, segment, segments - segment + 1);
        }
    }
}
