package com.rollquote.model.demand;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** What must be cut, with the alternatives that a solver may choose among. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = WallpaperDemand.class, name = "wallpaper/1"),
    @JsonSubTypes.Type(value = CutListDemand.class, name = "strips/1"),
    @JsonSubTypes.Type(value = PieceDemand.class, name = "pieces/1"),
    @JsonSubTypes.Type(value = FloorDemand.class, name = "flooring/1"),
    @JsonSubTypes.Type(value = CoveringDemand.class, name = "covering/1")
})
public sealed interface Demand permits WallpaperDemand, CutListDemand, PieceDemand, FloorDemand, CoveringDemand {
    Worker worker();
}
