/**
 * Mexico's calculators. Start at {@link CouponRate}. It may use {@code calculators.model}, {@code calculators.shared}
 * and the rules, and no view.
 */
package org.redito.calculators.mexico;
