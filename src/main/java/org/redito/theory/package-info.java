/**
 * The textbook mathematics of interest: day counts, rate conversions, annuities and equations of value. Start at
 * {@link InterestLaw}. It may use only {@code core}: no framework, I/O or clock.
 */
package org.redito.theory;
