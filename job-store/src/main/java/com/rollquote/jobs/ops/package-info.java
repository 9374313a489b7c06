/** What those who run Rollquote look at and tidy up: queues, workers, dead letters and old quotes. */
@NullMarked
package com.rollquote.jobs.ops;

import org.jspecify.annotations.NullMarked;
