package org.redito.core;

/** One line of the working. */
public record Step(Text label, Formula formula, Value result) {}
