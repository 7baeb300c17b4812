/**
 * Opens one of Rédito's own downloads again, as the input that it was calculated from.
 *
 * <p>{@link org.redito.saved.OpenedFile} tells a download from any other file, and {@link org.redito.saved.Reopening}
 * reads it. It may use {@code input}, {@code sheets}, {@code report} and {@code calculators}.
 */
package org.redito.saved;
