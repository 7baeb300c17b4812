/**
 * The TIIE and its indices, coupons, government securities, the legal rates and the bank calendar. Start at
 * {@link TiieIndex}, or at {@link Bond} for prices. It may use only {@code core}: no framework, I/O or clock.
 */
package org.redito.mexico;
