/** The local search that shortens the roll and then removes the overlap. Its inner loops allocate nothing. */
@NullMarked
package com.rollquote.packing.separation;

import org.jspecify.annotations.NullMarked;
