/**
 * Argentina's calculators. Start at {@link ArgentinaDebt}. It may use {@code calculators.model},
 * {@code calculators.shared} and the rules, and no view.
 */
package org.redito.calculators.argentina;
