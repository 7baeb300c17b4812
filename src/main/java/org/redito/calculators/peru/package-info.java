/**
 * Peru's calculators. Start at {@link PeruDebt}. It may use {@code calculators.model}, {@code calculators.shared} and
 * the rules, and no view.
 */
package org.redito.calculators.peru;
