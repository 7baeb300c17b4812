/**
 * The HTML pages, embeds and static files, with the views that their templates show. Start at {@link CalculatorPage}.
 * It may use the other {@code http} packages and all that they may.
 */
package org.redito.http.page;
