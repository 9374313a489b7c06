/** A quote as its fitter sees it, whatever its kind: numbered cuts on rolls, and the places where they go. */
@NullMarked
package com.rollquote.sheets.job;

import org.jspecify.annotations.NullMarked;
