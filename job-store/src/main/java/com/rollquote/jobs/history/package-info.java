/** How a quote's plan and bound came closer over its search. */
@NullMarked
package com.rollquote.jobs.history;

import org.jspecify.annotations.NullMarked;
