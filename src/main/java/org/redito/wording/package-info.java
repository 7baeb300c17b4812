/**
 * Turns values and message keys into Spanish or English text, in each country's formats. Start at {@link Wording}. It
 * may use {@code core} and {@code input}.
 */
package org.redito.wording;
