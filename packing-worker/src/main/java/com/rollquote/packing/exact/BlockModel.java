package com.rollquote.packing.exact;

import com.google.ortools.sat.CpModel;
import java.util.List;
import java.util.function.BiConsumer;

/** A CP-SAT model of parts on one roll of a given length. */
public interface BlockModel {
    CpModel cp();

    long length();

    long width();

    List<Part> parts();

    default List<Block> blocks() {
        return parts().stream().flatMap(part -> part.blocks().stream()).toList();
    }

    /** Each two blocks that belong to different parts, once. */
    default void forEachPairOfBlocks(BiConsumer<Block, Block> action) {
        List<Part> parts = parts();
        for (int one = 0; one < parts.size(); one++) {
            for (Part other : parts.subList(one + 1, parts.size())) {
                parts.get(one)
                        .blocks()
                        .forEach(block -> other.blocks().forEach(otherBlock -> action.accept(block, otherBlock)));
            }
        }
    }
}
