package com.rollquote.packing.flooring.solver;

import com.rollquote.model.solving.StopSignal;
import com.rollquote.packing.board.Board;
import com.rollquote.packing.board.Method;
import com.rollquote.packing.flooring.problem.Cut;
import com.rollquote.packing.flooring.problem.Fitting;
import com.rollquote.packing.flooring.problem.Front;
import com.rollquote.packing.flooring.problem.House;
import com.rollquote.packing.flooring.problem.Splice;
import com.rollquote.packing.problem.Cutout;
import com.rollquote.packing.problem.Packing;
import com.rollquote.packing.problem.PackingProblem;
import com.rollquote.packing.problem.Piece;
import com.rollquote.packing.problem.Placement;
import com.rollquote.packing.problem.Run;
import com.rollquote.packing.problem.Standing;
import com.rollquote.packing.separation.Nibbling;
import com.rollquote.packing.separation.SeparationSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Hands the best plan, with its ways and fills as they are, to the search that moves pieces through each other. */
final class Polish implements Method {
    private final Front front;
    private final House house;
    private final SplittableRandom random;

    /** What each cutout stands for: a piece, or any one part of a stair. */
    private final List<Cut> origins = new ArrayList<>();

    private volatile @Nullable Fitting followed;
    private Method search = stop -> {};

    Polish(Front front, SplittableRandom random) {
        this.front = front;
        this.house = front.house();
        this.random = random;
    }

    /** That search knows no pattern. */
    static boolean suits(House house) {
        return !house.isPatterned();
    }

    @Override
    public void work(StopSignal stop) {
        for (Fitting best = front.best(Front.ANY_SEAMS);
                best != null && !stop.isRaised();
                best = front.best(Front.ANY_SEAMS)) {
            if (isOvertaken()) {
                follow(best);
            }
            search.work(stop.or(this::isOvertaken));
        }
    }

    private boolean isOvertaken() {
        Fitting own = followed;
        return own == null || front.target(Front.ANY_SEAMS) + 1 < own.length();
    }

    private void follow(Fitting plan) {
        followed = plan;
        origins.clear();
        List<Cutout> cutouts = new ArrayList<>();
        List<Placement> placements = new ArrayList<>();
        Map<Integer, Integer> cutoutOfStair = new HashMap<>();
        for (Cut cut : plan.cuts()) {
            Splice stair = stairOf(cut);
            int cutout =
                    stair == null ? cutouts.size() : cutoutOfStair.computeIfAbsent(cut.kit(), first -> cutouts.size());
            if (cutout == cutouts.size()) {
                origins.add(cut);
                cutouts.add(
                        stair == null
                                ? new Piece(List.of(house.shapeOf(cut)), Piece.FREE)
                                : new Run(
                                        stair.width(),
                                        stair.step(),
                                        stair.length() / stair.step(),
                                        stair.shortest() / stair.step(),
                                        stair.maxParts()));
            }
            placements.add(new Placement(
                    cutout, stair == null ? 0 : (cut.to() - cut.from()) / stair.step(), cut.roll(), cut.x(), cut.y()));
        }
        Board board = new Board(
                new PackingProblem(house.roll(), cutouts),
                new Standing(new Packing(placements, plan.length()), 0),
                standing -> take(Objects.requireNonNull(standing.best())));
        search = Nibbling.suits(board) ? new Nibbling(board, random) : new SeparationSearch(board, random);
    }

    private void take(Packing packing) {
        long[] laidTo = new long[origins.size()];
        List<Cut> cuts = new ArrayList<>();
        for (Placement placed : packing.placements()) {
            Cut cut = origins.get(placed.cutout()).at(placed.roll(), placed.x(), placed.y());
            Splice stair = stairOf(cut);
            long from = laidTo[placed.cutout()];
            laidTo[placed.cutout()] += stair == null ? 0 : placed.form() * stair.step();
            cuts.add(
                    stair == null
                            ? cut
                            : new Cut(
                                    cut.kit(),
                                    cut.way(),
                                    Cut.PART,
                                    from,
                                    laidTo[placed.cutout()],
                                    cut.roll(),
                                    cut.x(),
                                    cut.y()));
        }
        Fitting plan = Fitting.of(house, cuts);
        followed = plan;
        front.offer(plan);
    }

    private @Nullable Splice stairOf(Cut cut) {
        Splice splice = house.wayOf(cut).splice();
        return cut.isPart() && splice != null && !splice.isSeamed() ? splice : null;
    }
}
