package org.redito.http.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.figure;
import static org.redito.testing.Pages.open;
import static org.redito.testing.Pages.resend;
import static org.redito.testing.Pages.value;

import io.quarkus.test.junit.QuarkusTest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** On Saturday 19 December 2026 in Mexico. */
@QuarkusTest
class MarketFormsTest {
    @Test
    void aDateThatNeedsOpenBanksStartsOnABusinessDay() {
        assertThat(value(open("/mx/cetes"), "settlement")).isEqualTo("21/12/2026");
        assertThat(value(open("/mx/bono"), "settlement")).isEqualTo("21/12/2026");
        assertThat(value(open("/mx/adelantado"), "date")).isEqualTo("18/12/2026");
    }

    @Test
    void aSaverWhoLeavesOutTheTermIsAskedForItAndNotForAFoldedField() {
        assertThat(open("/mx/cetes?amount=5000&yield=7&settlement=2026-12-21", 422)
                        .select("#errors a")
                        .eachAttr("href"))
                .containsExactly("#termDays");
    }

    /** The 28-day TIIE of that day is 6.7358. */
    @Test
    void aSpreadOf85IsAskedAboutOnce() {
        Document page = open("/mx/tiie-28?start=2026-08-14&spread=85", 422);
        assertThat(page.select(".question label").eachText()).containsExactly("0.85 %", "85.00 %");
        assertThat(page.select(".question input").eachAttr("value"))
                .map(answer -> figure(resend(page, "#calculator", 200, "answer.spread=" + answer)))
                .containsExactly("7.5858 %", "91.7358 %");
    }

    /** 120,000 × 0.015 / (1 − 1.015^−24) */
    @Test
    void anAnnuityStartsMonthlyAndSaysHowOftenItPays() {
        Document page =
                resend(open("/teoria/anualidad"), "#calculator", 200, "presentValue=120,000", "payments=24", "rate=18");
        assertThat(page.select(".sentence").text()).contains("24 pagos mensuales", "$5,990.89");
        assertThat(open("/teoria/anualidad?presentValue=120000&payments=24&rate=18")
                        .select(".sentence")
                        .text())
                .contains("24 pagos anuales");
    }

    @Test
    void theTwoTiiesLeadToEachOther() {
        Document advance = open(open("/mx/tiie-28?start=2026-08-16")
                .selectFirst("a:contains(otra tasa)")
                .attr("href"));
        assertThat(advance.select(".sentence").text()).contains("por adelantado a 28 días del 14/08/2026");
        assertThat(figure(open(advance.selectFirst("a:contains(otra tasa)").attr("href"))))
                .isEqualTo("6.7358 %");
    }
}
