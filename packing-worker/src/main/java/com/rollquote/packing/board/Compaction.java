package com.rollquote.packing.board;

import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Placement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Closes up each roll of a plan, and joins the rolls that are together short enough. */
final class Compaction {
    private Compaction() {}

    static Packing of(PackingProblem problem, List<Placement> placements) {
        Collection<List<Placement>> rolls = placements.stream()
                .collect(Collectors.groupingBy(Placement::roll, TreeMap::new, Collectors.toList()))
                .values();
        List<Long> used = new ArrayList<>();
        List<Placement> joined = new ArrayList<>();
        for (List<Placement> roll : rolls) {
            Packing pushed = Packing.of(problem, Push.of(problem, roll));
            int host = 0;
            while (host < used.size()
                    && used.get(host) + pushed.length() > problem.roll().breakLength()) {
                host++;
            }
            if (host == used.size()) {
                used.add(0L);
            }
            for (Placement placement : pushed.placements()) {
                joined.add(placement.at(host, used.get(host) + placement.x(), placement.y()));
            }
            used.set(host, used.get(host) + pushed.length());
        }
        return Packing.of(problem, joined);
    }
}
