/**
 * Reads numbers, dates and table files as people really write and save them, and knows nothing of what they mean.
 * Start at {@link NumberReader}, or at {@link TableFiles} for files. Of Rédito it may use only {@code core}.
 */
package org.redito.input;
