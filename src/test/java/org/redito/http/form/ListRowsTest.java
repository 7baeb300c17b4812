package org.redito.http.form;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.redito.testing.Pages.figure;
import static org.redito.testing.Pages.open;
import static org.redito.testing.Pages.resend;
import static org.redito.testing.Pages.send;
import static org.redito.testing.Pages.value;

import io.quarkus.test.junit.QuarkusTest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.testing.LargeCases;
import org.redito.testing.Multipart;

@QuarkusTest
class ListRowsTest {
    @Test
    void rowsAreAddedRemovedAndRepeatedWithoutScripts() {
        Document page = resend(open("/ar/liquidacion"), "#calculator", 200, "add=debts:3", "debts[1].label=<b>x</b>");
        assertThat(page.select("#debts .row")).hasSize(3);
        assertThat(page.select("#errors, main b")).isEmpty();
        page = resend(
                page,
                "#calculator",
                200,
                "edit=debts",
                "repeat.debts.from=31/01/2024",
                "repeat.debts.amount=1.000",
                "repeat.debts.months=3");
        assertThat(page.select("#debts .row [name$=from]").eachAttr("value"))
                .containsExactly("", "31/01/2024", "29/02/2024", "31/03/2024");
        page = resend(page, "#calculator", 200, "remove=debts[0]");
        assertThat(resend(page, "#calculator", 200, "to=30/06/2026")
                        .select(".figures")
                        .text())
                .contains("Capital $ 3.000,00");
    }

    @ParameterizedTest
    @CsvSource({
        "index=, adjustEveryMonths increase wageShare",
        "index=fixed, wageShare",
        "index=ipc, increase wageShare",
        "index=minimum-wage, adjustEveryMonths increase",
        "index=crianza-1-3, amount adjustEveryMonths increase",
        "index=ipc&recurring[0].increase=5, wageShare"
    })
    void aRecurringRowHidesTheEmptyBoxesThatItsIndexDoesNotUse(String cells, String hidden) {
        Document page = open("/ar/liquidacion?prefill=1&recurring[0].from=10/01/2026&recurring[0]." + cells);
        assertThat(page.select("#recurring .row")
                        .first()
                        .select("[data-unused] [name]")
                        .eachAttr("name"))
                .map(name -> name.replace("recurring[0].", ""))
                .containsExactly(hidden.split(" "));
    }

    @Test
    void theOtherLanguageKeepsAStretchsBlankMultiplierWhileTheFormHasAnError() {
        Document faulty = open(
                "/ar/liquidacion?to=x&rateType=agreed&rate=6&multiplier=2"
                        + "&stretches[0].from=11/01/2026&stretches[0].rate=8&stretches[0].multiplier=",
                422);
        Document english = open(faulty.selectFirst("#other-language").attr("href"), 422);
        assertThat(value(english, "stretches[0].multiplier")).isEqualTo("1");
    }

    @Test
    void anAmountCanRepeatEveryFewMonths() {
        Document page = resend(
                open("/ar/liquidacion"),
                "#calculator",
                200,
                "edit=payments",
                "repeat.payments.date=31/08/2024",
                "repeat.payments.amount=1.000",
                "repeat.payments.months=3",
                "repeat.payments.everyMonths=6");
        assertThat(page.select("#payments .row [name$=date]").eachAttr("value"))
                .containsExactly("31/08/2024", "28/02/2025", "31/08/2025");
    }

    @Test
    void aRecurringDebtStaysOneRowAndItsProjectionStaysMarkedWhenSentAgain() {
        Document page = resend(
                open("/ar/liquidacion"),
                "#calculator",
                200,
                "to=20/12/2026",
                "rateType=agreed",
                "rate=12",
                "rateBasis=annual-simple",
                "recurring[0].from=1/9/2026",
                "recurring[0].amount=500.000",
                "recurring[0].index=ipc",
                "recurring[0].adjustEveryMonths=3");
        Document again = resend(page, "#calculator", 200);
        assertThat(again.select("#recurring .row")).hasSize(1);
        assertThat(again.select(".figure").text())
                .startsWith("≈")
                .isEqualTo(page.select(".figure").text());
        assertThat(again.text()).contains("532.046,30", "noviembre de 2026, proyectado");
    }

    @Test
    void everyBadRowOfAnUploadIsNamedAndTheRestKept() {
        Document page = send(
                "/ar/liquidacion",
                Multipart.of("to=30/06/2026")
                        .file(
                                "file.debts",
                                "Fecha;Monto\n\n10/03/2024;100\n31/04/2024;100\n10/05/2024;cien\n;100\n"
                                        .getBytes(UTF_8)),
                422);
        assertThat(page.select("#errors li").eachText())
                .extracting(text -> text.substring(0, text.indexOf(':')))
                .containsExactly(
                        "Deuda 2 (fila 4 de su hoja), intereses desde",
                        "Deuda 3 (fila 5 de su hoja), monto",
                        "Deuda 4 (fila 6 de su hoja), intereses desde");
        assertThat(page.select("#debts .row [name$=amount]").eachAttr("value"))
                .containsExactly("100", "100", "cien", "100");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Marzo\t10/03/2024\t250.000\nAbril\t10/04/2024\t250.000\nMayo\t10/05/2024\t310.000",
                "amount,from\n\"250,000\",2024-03-10\n\"250,000.00\",2024-04-10\n310000,2024-05-10",
                "N°;Concepto;Vcto.;Haberes\n1;2401;10/03/2024;250000\n2;2402;10/04/2024;250000\n3;2403;10/05/2024;310000\n;TOTAL;30/06/2026;810000",
                "Tipo;Fecha;Importe\nDeuda;10/03/2024;250000\nDeuda;10/04/2024;250000\nDEUDA;10/05/2024;310000\nPago;30/06/2026;0,25\nDeuda;30/06/2026;0,25"
            })
    void pastedRowsInAnyLayout(String rows) {
        assertThat(figure(send("/ar/liquidacion", Multipart.of("to=30/06/2026", "paste.debts=" + rows), 200)))
                .isEqualTo("$ 2.068.508,25");
    }

    @Test
    void aDownloadIsOfTheSameRowsWhateverTheirLabels() {
        Document page = send(
                "/ar/liquidacion",
                Multipart.of(
                        "to=30/06/2026",
                        "debts[0].label=Total",
                        "debts[0].from=1/1/26",
                        "debts[0].amount=500000",
                        "debts[1].label=\"7\"; 8",
                        "debts[1].from=1/1/26",
                        "debts[1].amount=500000"),
                200);
        assertThat(resend(page, "#download", 200).select("table").text())
                .isEqualTo(page.select("table").text());
    }

    @Test
    @Tag("slow")
    void theLargestCaseSurvivesItsOwnForms() {
        Document page = send("/ar/liquidacion", LargeCases.largestUpload("to=30/06/2026"), 200);
        assertThat(page.select(".figures").text()).contains("$ 1.250.002.750,00", "$ 501.250,00");
        assertThat(figure(resend(page, "#calculator", 200))).isEqualTo(figure(page));
        assertThat(figure(resend(page, "#download", 200))).isEqualTo(figure(page));
    }

    @ParameterizedTest
    @CsvSource({
        "10/11/2025, 10 de diciembre de 2025, 10/01/2026",
        "31/12/2023, 31/01/2024, 29/02/2024",
        "31/01/2025, 28/02/2025, 31/03/2025",
        "30/03/2025, 30/04/2025, 30/05/2025",
        "31/01/2025, 05/02/2025, 05/03/2025"
    })
    void aNewRowSuggestsTheNextMonthAndStartsAtItsAmount(String before, String last, String next) {
        Document page = send(
                "/ar/liquidacion",
                Multipart.of("add=payments:3", "payments[0].date=" + before, "payments[1].date=" + last),
                200);
        assertThat(value(page, "payments[2].date")).isEqualTo(next);
        assertThat(page.select("[autofocus]").eachAttr("name")).containsExactly("payments[2].amount");
    }

    @Test
    void aSuggestedRowCountsOnlyOnceItIsTouched() {
        Document page = resend(
                open("/ar/expensas?to=2026-03-11&rateType=agreed&rate=36.5&rateBasis=annual-simple"
                        + "&debts[0].from=2026-02-01&debts[0].amount=1000"),
                "#calculator",
                200,
                "add=debts:2");
        // A thousandth a day: with both ends counted: 39 days on the first row, and 11 on the second.
        assertThat(figure(resend(page, "#calculator", 200))).isEqualTo("$ 1.039,00");
        assertThat(figure(resend(page, "#calculator", 200, "debts[1].amount=2000")))
                .isEqualTo("$ 3.061,00");
        assertThat(resend(page, "#calculator", 422, "debts[1].from=02/03/2026")
                        .select("#errors a")
                        .eachAttr("href"))
                .containsExactly("#debts[1].amount");
    }

    @ParameterizedTest
    @CsvSource({"14, 14", "24, 24", "25, 4"})
    void rowsStayInSightAfterCalculatingAndOnlyALongListFoldsItsEarlierOnes(int rows, int inSight) {
        Document page = send(
                "/ar/liquidacion",
                Multipart.of(
                        "to=30/06/2026",
                        "repeat.debts.from=10/01/2024",
                        "repeat.debts.amount=1000",
                        "repeat.debts.months=" + rows),
                200);
        assertThat(page.select("#debts .row")).hasSize(rows);
        assertThat(page.select("#debts > .row [name$=amount][value~=.]")).hasSize(inSight);
    }
}
