/** What a quote leaves behind on its way: metrics, spans and the marks on log lines. */
@NullMarked
package com.rollquote.jobs.telemetry;

import org.jspecify.annotations.NullMarked;
