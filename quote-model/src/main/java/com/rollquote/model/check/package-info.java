/** Holds a plan against its request, with none of the logic that made the plan. */
@NullMarked
package com.rollquote.model.check;

import org.jspecify.annotations.NullMarked;
