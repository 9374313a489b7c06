/** Statements, notifications and outages of PostgreSQL. */
@NullMarked
package com.rollquote.jobs.database;

import org.jspecify.annotations.NullMarked;
