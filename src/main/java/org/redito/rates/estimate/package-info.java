/**
 * Stand-ins for values that the tables lack. Start at {@link org.redito.rates.estimate.Estimates}, which a worksheet
 * asks. It may use the catalogue and the rules, and never writes to a store.
 */
package org.redito.rates.estimate;
