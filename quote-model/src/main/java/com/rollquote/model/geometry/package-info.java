/** Exact plane geometry. It only answers questions; on a roll, x runs along it and y across it. */
@NullMarked
package com.rollquote.model.geometry;

import org.jspecify.annotations.NullMarked;
