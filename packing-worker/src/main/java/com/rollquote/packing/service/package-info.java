/** The Quarkus service around the solver. */
@NullMarked
package com.rollquote.packing.service;

import org.jspecify.annotations.NullMarked;
