/** What the trade rules make of a request: the strips or pieces that a solver must cut. */
@NullMarked
package com.rollquote.model.demand;

import org.jspecify.annotations.NullMarked;
