/**
 * Fetches new values from the publishers, and is the only package that contacts them. Start at {@link Sync}. It may
 * use the other {@code rates} packages, and writes values only through {@code rates.update}.
 */
package org.redito.rates.sync;
