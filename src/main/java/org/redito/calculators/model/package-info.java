/**
 * What a calculator is made of: fields, checked input, and a result with its tables and chart. Start at
 * {@link Calculator}. It may use {@code core}, {@code input}, {@code wording} and {@code rates}, and knows no
 * particular calculator.
 */
package org.redito.calculators.model;
