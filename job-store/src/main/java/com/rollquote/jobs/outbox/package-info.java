/** The messages that move a quote from one service to the next. */
@NullMarked
package com.rollquote.jobs.outbox;

import org.jspecify.annotations.NullMarked;
