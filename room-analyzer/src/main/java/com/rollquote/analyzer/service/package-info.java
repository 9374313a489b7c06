/** The Quarkus service around the trade rules. */
@NullMarked
package com.rollquote.analyzer.service;

import org.jspecify.annotations.NullMarked;
