package com.rollquote.model.request;

import java.util.List;

/** Walls to be papered. All rooms share the rolls of a product. */
public record WallpaperRequest(Terms terms, List<Wallpaper> products, List<WallpaperRoom> rooms, HangingRules rules)
        implements QuoteRequest {
    public WallpaperRequest {
        products = List.copyOf(products);
        rooms = List.copyOf(rooms);
    }

    @Override
    public Kind kind() {
        return Kind.WALLPAPER;
    }

    /** No layout takes more strips than this. */
    public long mostStrips() {
        return rooms.stream()
                .flatMap(room -> room.stretches(rules.corners()).stream())
                .mapToLong(stretch ->
                        stretch.mostStrips(products.get(stretch.product()).rollWidth()))
                .sum();
    }

    public WallpaperRequest under(HangingRules otherRules) {
        return new WallpaperRequest(terms, products, rooms, otherRules);
    }
}
