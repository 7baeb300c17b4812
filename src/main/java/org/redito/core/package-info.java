/**
 * What every rule is written with: dated series, rounding, values with their units, and refusals. Start at
 * {@link Working}, the worksheet on which a rule reads tables and explains itself. It uses no other package of Rédito,
 * and no framework, I/O or clock.
 */
package org.redito.core;
