package org.redito.http.page;

import static org.redito.core.Value.money;

import java.util.List;
import org.redito.calculators.model.Comparison;
import org.redito.wording.Wording;

/** A comparison as a list of labelled bars. */
public record ComparisonView(String title, List<Bar> bars) {
    /**
     * @param url of its own working, or empty
     * @param width in percent of the longest bar
     */
    public record Bar(String label, String url, String amount, long width, boolean chosen, boolean estimated) {}

    static ComparisonView of(Comparison comparison, Frame frame) {
        Wording wording = frame.wording();
        double longest = comparison.bars().stream()
                .mapToDouble(bar -> bar.amount().doubleValue())
                .max()
                .orElse(0);
        return new ComparisonView(
                wording.show(comparison.title()),
                comparison.bars().stream()
                        .map(bar -> new Bar(
                                wording.show(bar.label()),
                                bar.working().map(frame::link).orElse(""),
                                (bar.estimated() ? "≈\u00a0" : "") + wording.show(money(bar.amount())),
                                Math.max(1, Math.round(100 * bar.amount().doubleValue() / longest)),
                                bar.chosen(),
                                bar.estimated()))
                        .toList());
    }
}
