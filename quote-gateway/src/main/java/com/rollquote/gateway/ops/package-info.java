/** The gateway's part in running Rollquote: the status route, the queue gauges, request spans and retention. */
@NullMarked
package com.rollquote.gateway.ops;

import org.jspecify.annotations.NullMarked;
