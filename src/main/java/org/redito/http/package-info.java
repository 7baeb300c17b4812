/**
 * What every route shares: the request, the reply, headers, failures and the running site. Start at {@link Call} and
 * {@link Reply}. Only these packages know Quarkus. They reach the rules through {@code calculators.model}, and name no
 * particular calculator.
 */
package org.redito.http;
