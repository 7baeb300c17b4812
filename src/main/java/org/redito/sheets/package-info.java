/**
 * Reads a calculator's lists from any ordinary spreadsheet. Every row and column that holds figures is either used or
 * shown as left out, and what cannot be told is asked.
 *
 * <p>Start at {@link org.redito.sheets.SheetReader}, whose result is a {@link org.redito.sheets.Reading}. It may use
 * {@code input}, {@code wording} and {@code calculators.model}, and knows nothing of HTTP.
 */
package org.redito.sheets;
