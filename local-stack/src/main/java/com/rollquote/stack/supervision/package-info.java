/** Starts the processes of one data folder, keeps them running, and ends them. */
@NullMarked
package com.rollquote.stack.supervision;

import org.jspecify.annotations.NullMarked;
