/**
 * The calculators of financial mathematics, which read no table. Start at {@link JapaneseYield}, the smallest. It may
 * use {@code calculators.model}, {@code calculators.shared} and the rules, and no view.
 */
package org.redito.calculators.theory;
