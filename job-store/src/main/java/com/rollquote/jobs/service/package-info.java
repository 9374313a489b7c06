/** What runs in every service: the outbox sweep, and a consumer's readiness. */
@NullMarked
package com.rollquote.jobs.service;

import org.jspecify.annotations.NullMarked;
