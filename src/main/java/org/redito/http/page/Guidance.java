package org.redito.http.page;

import java.util.List;

/**
 * What a calculator's page says about values that are not plainly published. A list of at most one item stands for a
 * part that may be absent.
 *
 * @param notes calm lines for the sources
 * @param insist what to send to use typed values that look wrong; empty when none does
 */
public record Guidance(List<EstimateView> estimates, List<MissingView> missing, List<String> notes, String insist) {}
