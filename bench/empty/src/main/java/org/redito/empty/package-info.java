/**
 * The benchmarks' baseline: {@link Empty}, one endpoint that does nothing. It may use only Quarkus REST.
 */
package org.redito.empty;
