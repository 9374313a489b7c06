/** The steps that take a stored request to its best plan: analysis, first plan, and improvement under a lease. */
@NullMarked
package com.rollquote.jobs.work;

import org.jspecify.annotations.NullMarked;
