/**
 * The JSON routes and their OpenAPI document. Start at {@link CalculationRoutes}. It may use {@code http},
 * {@code calculators.model}, {@code rates} and {@code report}, and no template.
 */
package org.redito.http.api;
