package com.rollquote.analyzer.rules.flooring;

import com.rollquote.model.geometry.Line;
import com.rollquote.model.geometry.Point;
import com.rollquote.model.geometry.Rectangle;
import com.rollquote.model.geometry.Region;
import com.rollquote.model.length.Length;
import com.rollquote.model.length.Span;
import com.rollquote.model.request.LayingRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the pieces of one fill strip may be cut across. */
record CrossCuts(Floor floor, Span strip, LayingRules rules) {
    /** A fill piece in parts, from low x to high, with the seams between them. */
    record Parted(List<Region> parts, List<Line> seams) {
        static Parted whole(Region piece) {
            return new Parted(List.of(piece), List.of());
        }

        private Region last() {
            return parts.get(parts.size() - 1);
        }
    }

    /** The stretches of a rectangular piece with a doorway, or with a wall that a cross seam would stop short at. */
    List<Span> barredIn(Rectangle piece) {
        Stream<Span> doors = floor.doors().stream()
                .filter(door -> door.length().isPositive() && door.touches(piece))
                .map(Rectangle::x);
        Stream<Span> walls = floor.wallsInside(piece).stream()
                .map(x -> new Span(x.from().minus(floor.resolution()), x.to().plus(floor.resolution())));
        return Stream.concat(doors, walls)
                .filter(piece.x()::overlaps)
                .map(piece.x()::within)
                .sorted(Comparator.comparing(Span::from))
                .toList();
    }

    /** In parts as nearly equal as doors and walls allow; empty if there cannot be that many. */
    Optional<Parted> evenly(Region piece, int parts) {
        Optional<Parted> parted = Optional.of(Parted.whole(piece));
        for (int left = parts; left > 1 && parted.isPresent(); left--) {
            Parted sofar = parted.get();
            Span x = sofar.last().bounds().x();
            Length even = x.from()
                    .plus(floor.resolution().times(x.length().dividedBy(left).ceilDiv(floor.resolution())));
            Stream<Length> jambs = floor.doors().stream()
                    .map(Rectangle::x)
                    .filter(door -> door.overlaps(new Span(even, even)))
                    .flatMap(door -> Stream.of(door.from(), door.to()))
                    .sorted(Comparator.comparing(jamb -> Length.max(jamb.minus(even), even.minus(jamb))));
            parted = Stream.concat(Stream.of(even), jambs)
                    .flatMap(line -> cutAgain(sofar, line).stream())
                    .findFirst();
        }
        return parted;
    }

    /** At each single place where the piece's width changes, and at as many of them together as are allowed. */
    List<Parted> atCorners(Region piece, int mostSeams) {
        List<Parted> ways = new ArrayList<>();
        Parted atAll = Parted.whole(piece);
        for (Length line : piece.rectangles().stream()
                .map(box -> box.x().from())
                .distinct()
                .toList()) {
            if (ways.size() < Effort.MOST_LAYOUTS / 2) {
                cutAgain(Parted.whole(piece), line).ifPresent(ways::add);
            }
            if (atAll.seams().size() < mostSeams) {
                atAll = cutAgain(atAll, line).orElse(atAll);
            }
        }
        if (atAll.seams().size() > 1) {
            ways.add(atAll);
        }
        return ways;
    }

    /** Cuts the last part on a line of x, if that makes one seam and two parts that keep the rules. */
    private Optional<Parted> cutAgain(Parted sofar, Length line) {
        Region piece = sofar.last();
        Span x = piece.bounds().x();
        if (!x.contains(new Span(line.minus(rules.minPieceLength()), line.plus(rules.minPieceLength())))) {
            return Optional.empty();
        }
        Region before = piece.within(new Rectangle(new Span(x.from(), line), strip));
        Region after = piece.within(new Rectangle(new Span(line, x.to()), strip));
        Span on = new Span(line, line);
        List<Rectangle> seams = floor.seamsAcross(line, strip).stream()
                .map(y -> new Rectangle(on, y))
                .filter(seam -> before.rectangles().stream().anyMatch(seam::touches))
                .toList();
        if (seams.size() != 1 || endsInDoor(seams.get(0)) || !isPiece(before) || !isPiece(after)) {
            return Optional.empty();
        }
        Span y = seams.get(0).y();
        List<Region> parts =
                new ArrayList<>(sofar.parts().subList(0, sofar.seams().size()));
        Collections.addAll(parts, before, after);
        List<Line> allSeams = new ArrayList<>(sofar.seams());
        allSeams.add(new Line(new Point(line, y.from()), new Point(line, y.to())));
        return Optional.of(new Parted(parts, allSeams));
    }

    private boolean endsInDoor(Rectangle seam) {
        return floor.doors().stream()
                .anyMatch(door -> door.x().overlaps(seam.x()) && door.y().touches(seam.y()));
    }

    private boolean isPiece(Region part) {
        return !rules.minPieceWidth().exceeds(part.bounds().width())
                && part.parts().size() == 1;
    }
}
