package com.rollquote.cutstock.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Seeded problems with free, straight and offset phases and both roll starts, on coarse and fine scales. */
final class Problems {
    private Problems() {}

    static CuttingProblem small(long seed) {
        return random(seed, 11, 3);
    }

    /** Options of about equal material, so that few are dominated; some are empty and some choices are alike. */
    static CuttingProblem withChoices(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CuttingProblem base = random(random.nextLong(), 4, 2);
        List<Choice> choices = new ArrayList<>();
        for (int count = random.nextInt(1, 4); choices.size() < count; ) {
            long material = random.nextLong(
                    base.stock().usableLength() / 3, base.stock().usableLength() * 2 / 3);
            Choice choice = new Choice(Stream.generate(() -> option(random, base, material))
                    .limit(random.nextInt(1, 4))
                    .toList());
            choices.add(!choices.isEmpty() && random.nextInt(3) == 0 ? choices.get(0) : choice);
        }
        return new CuttingProblem(base.stock(), base.items(), choices);
    }

    private static Option option(SplittableRandom random, CuttingProblem base, long material) {
        long first = random.nextLong(material / 2, material);
        LongStream lengths = random.nextInt(20) == 0
                ? LongStream.empty()
                : LongStream.of(first, 1 + random.nextLong(material - first, material));
        return new Option(lengths.mapToObj(length -> new Item(
                        length - 1,
                        base.items().get(random.nextInt(base.items().size())).phase(),
                        1))
                .toList());
    }

    static CuttingProblem random(long seed, int strips, int mostOfAKind) {
        SplittableRandom random = new SplittableRandom(seed);
        long unit = random.nextBoolean() ? 1 : 100_000_000_000L;
        Stock stock = stock(random, unit);
        List<Item> items = new ArrayList<>();
        int phases = random.nextInt(4);
        long offset = random.nextLong(Math.max(1, stock.repeat()));
        for (int left = random.nextInt(strips / 2, strips + 1); left > 0; ) {
            int quantity = Math.min(left, 1 + random.nextInt(mostOfAKind));
            items.add(item(random, stock, phase(random, stock.repeat(), phases, offset), quantity));
            left -= quantity;
        }
        return new CuttingProblem(stock, items);
    }

    /** So many rolls cut into three with nothing left over: few plans are as good, so a search has to turn back. */
    static CuttingProblem withoutWaste(long seed, int rolls, long longestRoll) {
        SplittableRandom random = new SplittableRandom(seed);
        long length = random.nextLong(longestRoll / 4, longestRoll);
        long repeat = random.nextBoolean() ? 0 : random.nextLong(2, 4);
        Stock stock = new Stock(length, repeat, repeat == 0 || random.nextBoolean());
        List<Item> items = new ArrayList<>();
        for (int roll = 0; roll < rolls; roll++) {
            long first = random.nextLong(length / 4, length / 2);
            long second = random.nextLong(length / 4, length * 3 / 8);
            long position = 0;
            for (long strip : new long[] {first, second, length - first - second}) {
                items.add(new Item(strip, repeat == 0 ? 0 : position % repeat, 1));
                position += strip;
            }
        }
        return new CuttingProblem(stock, items);
    }

    static Item item(SplittableRandom random, Stock stock, long phase, long quantity) {
        long roll = stock.usableLength();
        long length = random.nextInt(5) == 0 ? 1 + random.nextLong(roll) : random.nextLong(roll / 6, roll / 2);
        return new Item(Math.min(length, roll - (stock.startsAtMark() ? phase : 0)), phase, quantity);
    }

    private static Stock stock(SplittableRandom random, long unit) {
        long length = random.nextLong(30 * unit, 100 * unit);
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> Stock.plain(length);
            case 3 -> new Stock(length, 1 + random.nextLong(1 + length / 1_000_000), random.nextBoolean());
            default -> new Stock(length, 1 + random.nextLong(length / 3), random.nextBoolean());
        };
    }

    private static long phase(SplittableRandom random, long repeat, int style, long offset) {
        if (repeat == 0) {
            return 0;
        }
        return switch (style) {
            case 0 -> 0;
            case 1 -> random.nextInt(2) * (repeat / 2);
            case 2 -> random.nextInt(5) * offset % repeat;
            default -> random.nextLong(repeat);
        };
    }
}
