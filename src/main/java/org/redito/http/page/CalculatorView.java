package org.redito.http.page;

import java.util.List;
import org.redito.http.form.FormView;

/**
 * A calculator's page. A list of at most one item stands for a part that may be absent, which a template can loop over.
 *
 * @param action where its forms are sent
 * @param shortcuts the way to calculate up to the last published day: the field's answer and its wording
 * @param otherWay what else this calculator can do about a missing value, or empty
 */
public record CalculatorView(
        String title,
        String group,
        String lead,
        String action,
        Link method,
        String exampleUrl,
        FormView form,
        List<DataNotice> notices,
        List<ResultView> results,
        List<Answer> shortcuts,
        String otherWay) {

    /** A button that sends the form with one field changed. */
    public record Answer(String name, String value, String text) {}
}
