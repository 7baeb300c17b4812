/**
 * The fields and results that the countries' debts, settlements and indexations have in common. Start at
 * {@link DebtResult}. It may use {@code calculators.model}, {@code core} and {@code settlement}.
 */
package org.redito.calculators.shared;
