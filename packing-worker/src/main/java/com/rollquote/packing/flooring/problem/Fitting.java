package com.rollquote.packing.flooring.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A plan that lays every kit.
 *
 * @param length what is used of all rolls together
 */
public record Fitting(List<Cut> cuts, long length, int seams) {
    public Fitting {
        cuts = List.copyOf(cuts);
    }

    public static Fitting of(House house, List<Cut> cuts) {
        Map<Integer, Long> ends = new HashMap<>();
        cuts.forEach(cut -> ends.merge(cut.roll(), cut.x() + house.shapeOf(cut).length(), Math::max));
        int seams = cuts.stream().collect(Collectors.groupingBy(Cut::kit)).values().stream()
                .mapToInt(own -> house.wayOf(own.get(0))
                        .seamsWith((int) own.stream().filter(Cut::isPart).count()))
                .sum();
        return new Fitting(cuts, ends.values().stream().mapToLong(end -> end).sum(), seams);
    }
}
