package com.rollquote.model.plan;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A complete way to cut what a request asks for. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = WallpaperPlan.class, name = "wallpaper/1"),
    @JsonSubTypes.Type(value = CutListPlan.class, name = "strips/1"),
    @JsonSubTypes.Type(value = PiecePlan.class, name = "pieces/1"),
    @JsonSubTypes.Type(value = FloorPlan.class, name = "flooring/1"),
    @JsonSubTypes.Type(value = CoveringPlan.class, name = "covering/1"),
    @JsonSubTypes.Type(value = NoPlan.class, name = "none")
})
public sealed interface Plan permits WallpaperPlan, CutListPlan, PiecePlan, FloorPlan, CoveringPlan, NoPlan {}
