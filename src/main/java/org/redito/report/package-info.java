/**
 * A calculation as a PDF, XLSX or CSV download. Start at {@link Report}, which every format writes from. It may use
 * {@code calculators.model} and what lies under it, and knows no particular calculator and nothing of HTTP.
 */
package org.redito.report;
