package com.rollquote.sheets.job;

import java.util.List;

/**
 * What is to be cut and laid.
 *
 * @param guidance how to read the measurements
 * @param cutOrder each straight cut in words, where the plan puts them in order
 */
public record Work(List<Roll> rolls, List<Place> places, List<String> guidance, List<String> cutOrder) {}
