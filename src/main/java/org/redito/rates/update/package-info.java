/**
 * The checks that a value passes on its way into a store, and the series that can be rebuilt from their inputs. Start
 * at {@link Importer}. It may use the rules, {@code rates.read} and {@code rates.store}, and contacts no publisher.
 */
package org.redito.rates.update;
