/**
 * Many debts and payments under any accrual rule, whatever the country. Start at {@link Ledger}. It may use only
 * {@code core}: no framework, I/O or clock.
 */
package org.redito.settlement;
