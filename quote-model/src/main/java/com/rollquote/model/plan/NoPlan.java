package com.rollquote.model.plan;

/** Stands for the plan while none is known to fit a sheet, or when none can. */
public record NoPlan() implements Plan {}
