package org.redito.settlement;

import java.math.BigDecimal;

/**
 * The unpaid interest of earlier stretches after a line. It earns nothing, and is paid first.
 *
 * @param setAside whether the rate changed just before this line
 */
public record EarlierInterest(BigDecimal amount, boolean setAside) {}
