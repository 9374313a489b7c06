/** The rules of each trade: from measurements to what must be cut. */
@NullMarked
package com.rollquote.analyzer.rules;

import org.jspecify.annotations.NullMarked;
