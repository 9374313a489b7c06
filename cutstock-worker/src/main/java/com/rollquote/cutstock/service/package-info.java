/** The Quarkus service around the solver. */
@NullMarked
package com.rollquote.cutstock.service;

import org.jspecify.annotations.NullMarked;
