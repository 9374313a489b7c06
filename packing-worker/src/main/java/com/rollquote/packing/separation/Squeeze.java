package com.rollquote.packing.separation;

import java.util.SplittableRandom;

/** Shortens the rolls of a pose, whatever overlap that makes. */
final class Squeeze {
    private Squeeze() {}

    /** Makes the rolls together {@code target} long, if they are longer. */
    static void to(long target, Pose pose, SplittableRandom random) {
        if (pose.rolls > 1 && target <= pose.stride) {
            joinRolls(pose);
        }
        while (pose.totalLimit() > target) {
            int roll = random.nextBoolean() ? shortestRoll(pose) : random.nextInt(pose.rolls);
            shorten(pose, roll, Math.min(pose.limit[roll], pose.totalLimit() - target), random);
        }
    }

    /** Takes a length out at a random place, so that the overlap is not always at the roll's end. */
    static void shorten(Pose pose, int roll, long by, SplittableRandom random) {
        long cut = pose.start(roll) + random.nextLong(pose.limit[roll] + 1);
        pose.limit[roll] -= by;
        for (int slot = 0; slot < pose.form.length; slot++) {
            if (pose.isLaid(slot) && pose.rollOf(slot) == roll) {
                long middle = pose.middleX(slot);
                pose.centreAt(slot, roll, middle > cut ? middle - by : middle, pose.middleY(slot));
            }
        }
    }

    private static int shortestRoll(Pose pose) {
        int shortest = 0;
        for (int roll = 1; roll < pose.rolls; roll++) {
            if (pose.limit[roll] > 0 && pose.limit[roll] < pose.limit[shortest]) {
                shortest = roll;
            }
        }
        return shortest;
    }

    private static void joinRolls(Pose pose) {
        long[] starts = new long[pose.rolls];
        for (int roll = 1; roll < pose.rolls; roll++) {
            starts[roll] = starts[roll - 1] + pose.limit[roll - 1];
        }
        for (int slot = 0; slot < pose.form.length; slot++) {
            pose.x[slot] = starts[pose.rollOf(slot)] + pose.x[slot] % pose.stride;
        }
        pose.limit[0] = pose.totalLimit();
        pose.rolls = 1;
    }
}
