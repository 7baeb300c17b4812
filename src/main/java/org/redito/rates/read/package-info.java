/**
 * Finds dated values in whatever a publisher serves or a person saves: sheets, API replies and the SBS's pages. Start
 * at {@link RateFile}. It may use {@code core}, {@code input} and the catalogue, and touches no store or network.
 */
package org.redito.rates.read;
