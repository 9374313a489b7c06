/** From walls to strips of wallpaper, each with its length and its place in the pattern. */
@NullMarked
package com.rollquote.analyzer.rules.wallpaper;

import org.jspecify.annotations.NullMarked;
