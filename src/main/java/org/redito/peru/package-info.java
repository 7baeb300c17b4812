/**
 * The SBS's accumulated factors, the interest that they give, and their estimates from monthly averages. Start at
 * {@link SbsAccrual}. It may use only {@code core}: no framework, I/O or clock.
 */
package org.redito.peru;
