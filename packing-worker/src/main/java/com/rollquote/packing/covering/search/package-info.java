/** Chooses the pieces that cover a floor from one roll: a tree search, with unit fractions at every node. */
@NullMarked
package com.rollquote.packing.covering.search;

import org.jspecify.annotations.NullMarked;
