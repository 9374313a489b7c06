package com.rollquote.model.request;

/**
 * One reason why a request cannot be quoted.
 *
 * @param pointer the JSON pointer of the value at fault
 * @param detail names that value and what would be accepted
 */
public record Fault(String pointer, String detail) {}
