package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a wallpaper request into strip demand. */
public final class WallpaperRules {
    private WallpaperRules() {}

    public static WallpaperDemand demandOf(WallpaperRequest request) {
        List<Hanging> hangings = hangingsOf(request);
        return new WallpaperDemand(hangings, Assumptions.of(request, hangings));
    }

    static List<Hanging> hangingsOf(WallpaperRequest request) {
        List<List<Columns>> rooms = IntStream.range(0, request.rooms().size())
                .mapToObj(room -> Columns.of(request, room))
                .toList();
        Slides slides = new Slides(
                request.rules().layout(),
                rooms.stream().flatMap(List::stream).mapToLong(Columns::count).sum());
        List<Hanging> hangings = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (List<Columns> room : rooms) {
            room.stream()
                    .collect(Collectors.groupingBy(
                            columns -> columns.stretch().product(), TreeMap::new, Collectors.toList()))
                    .values()
                    .forEach(ofOneProduct -> new RoomPattern(ofOneProduct, slides)
                            .hangings()
                            .forEach(hanging -> hangings.add(RollFit.waysThatFit(request, hanging, faults::add))));
        }
        if (!faults.isEmpty()) {
            throw new RefusalException(faults);
        }
        return hangings;
    }
}
