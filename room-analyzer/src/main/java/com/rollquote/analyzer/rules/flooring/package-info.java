/** From measured rooms and stairs to the layouts that may be cut for them. */
@NullMarked
package com.rollquote.analyzer.rules.flooring;

import org.jspecify.annotations.NullMarked;
