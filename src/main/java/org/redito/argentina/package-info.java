/**
 * The BCRA's accumulated rates, the price indices, leases, labour claims and the TEC. Start at {@link BcraAccrual}. It
 * may use only {@code core}: no framework, I/O or clock.
 */
package org.redito.argentina;
