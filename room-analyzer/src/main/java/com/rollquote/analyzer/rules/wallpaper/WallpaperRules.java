package com.rollquote.analyzer.rules.wallpaper;

import com.rollquote.model.demand.Hanging;
import com.rollquote.model.demand.WallpaperDemand;
import com.rollquote.model.request.Fault;
import com.rollquote.model.request.RefusalException;
import com.rollquote.model.request.WallpaperRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a wallpaper request into strip demand. */
public final class WallpaperRules {
    private WallpaperRules() {}

    public static WallpaperDemand demandOf(WallpaperRequest request) {
        List<Fault> faults = new ArrayList<>();
        List<Hanging> hangings = hangingsOf(request, faults::add);
        if (!faults.isEmpty()) {
            throw new RefusalException(faults);
        }
        return new WallpaperDemand(hangings, Assumptions.of(request, hangings), WhatIfs.of(request, hangings));
    }

    static List<Hanging> hangingsOf(WallpaperRequest request, Consumer<Fault> faults) {
        List<List<Columns>> rooms = IntStream.range(0, request.rooms().size())
                .mapToObj(room -> Columns.of(request, room))
                .toList();
        Slides slides = new Slides(request.rules().layout(), request.mostStrips());
        return rooms.stream()
                .flatMap(room -> byProduct(room).stream())
                .flatMap(stretches -> new RoomPattern(stretches, slides).hangings().stream())
                .map(hanging -> RollFit.waysThatFit(request, hanging, faults))
                .toList();
    }

    private static Collection<List<Columns>> byProduct(List<Columns> room) {
        return room.stream()
                .collect(Collectors.groupingBy(
                        columns -> columns.stretch().product(), TreeMap::new, Collectors.toList()))
                .values();
    }
}
