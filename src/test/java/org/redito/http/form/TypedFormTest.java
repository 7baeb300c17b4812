package org.redito.http.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.figure;
import static org.redito.testing.Pages.open;
import static org.redito.testing.Pages.resend;
import static org.redito.testing.Pages.value;

import io.quarkus.test.junit.QuarkusTest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TypedFormTest {
    @Test
    void todayIsEachCountrysOwn() {
        assertThat(value(open("/pe/deuda"), "paymentDate")).isEqualTo("19/12/2026");
        assertThat(value(open("/ar/deuda"), "to")).isEqualTo("20/12/2026");
        assertThat(value(open("/mx/indice"), "date")).isEqualTo("19/12/2026");
    }

    @Test
    void aResultSaysHowEachInputWasReadInItsCountrysFormats() {
        Document page = open(
                "/pe/deuda?amount=S%2F.+18+350&dueDate=15-08-99&paymentDate=24+de+MARZO+de+2005&rateType=legal-efectiva&utm_source=x");
        assertThat(figure(page)).isEqualTo("S/ 25,431.09");
        assertThat(page.select(".facts dd").eachText())
                .contains("S/ 18,350.00", "15 de agosto de 1999", "24 de marzo de 2005");
        assertThat(page.select(".chart .line").attr("d"))
                .as("no solid line across a gap")
                .doesNotContain("L");
        assertThat(figure(open("/ar/deuda?amount=1.000.000&from=1%2F1%2F26&to=30%2F6%2F26")))
                .isEqualTo("$ 1.189.692,30");
    }

    @Test
    void anAmbiguousNumberGetsAQuestion() {
        Document page = open(
                "/pe/deuda?amount=18.350&dueDate=15%2F8%2F1999&paymentDate=24%2F3%2F2005&rateType=legal-efectiva", 422);
        assertThat(value(page, "amount")).isEqualTo("18.350");
        assertThat(page.select("[name=answer.amount]").eachAttr("value")).containsExactly("18350", "18.35");
        assertThat(figure(resend(page, "#calculator", 200, "answer.amount=18350")))
                .isEqualTo("S/ 25,431.09");
    }
}
