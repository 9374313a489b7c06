/** Finds plans for a house by annealing the choices and the order in which its pieces are laid. */
@NullMarked
package com.rollquote.packing.flooring.annealing;

import org.jspecify.annotations.NullMarked;
