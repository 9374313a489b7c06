/** Serves a quote's plan as a drawing, a sheet to print and a cut list. */
@NullMarked
package com.rollquote.gateway.sheets;

import org.jspecify.annotations.NullMarked;
