/** Quotes as callers see them: taking them in, reading, stopping and watching them. */
@NullMarked
package com.rollquote.jobs.quotes;

import org.jspecify.annotations.NullMarked;
