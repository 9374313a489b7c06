package com.rollquote.packing.flooring.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.flooring.annealing.Annealing;
import com.rollquote.packing.flooring.annealing.Catalogue;
import com.rollquote.packing.flooring.exact.HouseBound;
import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Kit;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Roll;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For a hotel, where one change to a recipe upsets all that follows it. Deals the kits out into sections of a house's size,
 * anneals each by itself, and lays them end to end.
 */
final class Sections implements Method {
    private static final int KITS_IN_SECTION = 30;
    private static final Duration FIRST_EFFORT = Duration.ofMillis(40);

    private final Front front;
    private final House house;
    private final SplittableRandom random;
    private final List<Section> sections = new ArrayList<>();

    /** For each kit, the indexes of the ways that agree with its pile's turn. */
    private final Map<Integer, List<Integer>> openWays = new HashMap<>();

    private int turns;

    /** Some kits as a house of their own. */
    private final class Section {
        private final List<Integer> kits;
        private final Front own;
        private final Annealing annealing;

        Section(List<Integer> kits) {
            this.kits = kits;
            House part = house.relaxedTo(kits.stream()
                    .map(kit -> new Kit(
                            Piece.FREE,
                            waysOf(kit).stream()
                                    .map(house.kits().get(kit).ways()::get)
                                    .toList()))
                    .toList());
            own = new Front(
                    part, new Front.Known(List.of(), Map.of(Front.ANY_SEAMS, HouseBound.plain(part))), () -> {});
            annealing = new Annealing(own, new Catalogue(part), Front.ANY_SEAMS, random);
            annealing.begin();
        }

        Fitting best() {
            return Objects.requireNonNull(own.best(Front.ANY_SEAMS));
        }

        Stream<Cut> cutsFrom(long start) {
            return best().cuts().stream().map(cut -> {
                int kit = kits.get(cut.kit());
                return new Cut(
                        kit,
                        waysOf(kit).get(cut.way()),
                        cut.patch(),
                        cut.from(),
                        cut.to(),
                        0,
                        start + cut.x(),
                        cut.y());
            });
        }
    }

    Sections(Front front, SplittableRandom random) {
        this.front = front;
        this.house = front.house();
        this.random = random;
    }

    static boolean suits(House house) {
        return house.kits().size() >= 2 * KITS_IN_SECTION && house.roll().maxLength() == Roll.ENDLESS;
    }

    @Override
    public void work(StopSignal stop) {
        if (sections.isEmpty()) {
            deal(Objects.requireNonNull(front.best(Front.ANY_SEAMS)));
        }
        while (!stop.isRaised()) {
            Section section = sections.get(turns % sections.size());
            section.annealing.work(stop.or(StopSignal.after(FIRST_EFFORT.multipliedBy(1L + turns / sections.size()))));
            turns++;
            offerWhole();
        }
    }

    /** By size, in turn, so that each section has small pieces for its gaps. */
    private void deal(Fitting plan) {
        for (Cut cut : plan.cuts()) {
            Kit kit = house.kits().get(cut.kit());
            int turn = house.wayOf(cut).turn();
            openWays.put(
                    cut.kit(),
                    IntStream.range(0, kit.ways().size())
                            .filter(way -> kit.pile() == Piece.FREE
                                    || kit.ways().get(way).turn() == turn)
                            .boxed()
                            .toList());
        }
        double[] bulk = house.kits().stream().mapToDouble(Kit::bulk).toArray();
        List<Integer> bySize = IntStream.range(0, bulk.length)
                .boxed()
                .sorted(Comparator.comparingDouble(kit -> bulk[kit]))
                .toList();
        int count = bySize.size() / KITS_IN_SECTION;
        for (int section = 0; section < count; section++) {
            sections.add(new Section(IntStream.iterate(section, place -> place < bySize.size(), place -> place + count)
                    .mapToObj(bySize::get)
                    .toList()));
        }
    }

    private void offerWhole() {
        List<Cut> cuts = new ArrayList<>();
        long start = 0;
        for (Section section : sections) {
            section.cutsFrom(start).forEach(cuts::add);
            start += section.best().length();
        }
        if (start <= front.target(Front.ANY_SEAMS)) {
            front.offer(Fitting.of(house, cuts));
        }
    }

    private List<Integer> waysOf(int kit) {
        return Objects.requireNonNull(openWays.get(kit));
    }
}
