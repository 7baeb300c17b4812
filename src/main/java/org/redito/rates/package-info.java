/**
 * Which series exist, what values each can take, and the tables that ship with the application. Start at
 * {@link Catalogue}. It may use {@code core}, the rules, {@code input} and {@code wording}, as may the packages under
 * it.
 */
package org.redito.rates;
