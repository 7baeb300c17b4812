package org.redito.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.testing.Chromium;

/** The answer follows the form. The note earns 3 % a month for 228 days, which is 22.8 % of its amount. */
class LiveAnswerIT extends BrowserSuite {
    private static final String NOTE =
            "/mx/deuda?amount=20000&dueDate=15/02/2026&paymentDate=01/10/2026&rateType=agreed&rate=3&rateBasis=monthly-simple";

    private final List<String> asked = new ArrayList<>();
    private final List<String> scriptErrors = new ArrayList<>();
    private Page page;

    private void open(String path) {
        page = chromium.window(360, 720, true, ColorScheme.LIGHT);
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
        page.navigate(server.url() + path);
        page.onRequest(request -> {
            if (!request.url().contains("/assets/")) {
                asked.add(request.resourceType());
            }
        });
    }

    @AfterEach
    void noScriptFailed() {
        assertThat(scriptErrors).isEmpty();
    }

    private void awaitFigure(String figure) {
        assertThat(page.locator("main:not(.outdated) .figure")).hasText(figure);
    }

    private void assertNothingLooksCurrent() {
        assertThat(page.locator(".figure:not([inert] *), [value=pdf]:not([inert] *), #share:not([inert] *)"))
                .hasCount(0);
        assertThat(page.locator(".figure")).hasCSS("filter", Pattern.compile("blur"));
        assertThat(page.locator("#progress")).hasCSS("opacity", "1");
        assertThat(page.locator("#echo b")).hasCount(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/embed"})
    void aChangeUpdatesAnswerChartLinkAndAddressInOneRequest(String prefix) {
        open(prefix + NOTE);
        page.fill("#amount", "50000");
        awaitFigure("$61,400.00");
        page.press("#amount", "Tab");
        assertThat(page.locator(".chart svg").getAttribute("aria-label")).contains("$61,400.00");
        assertThat(page.getAttribute("#share", "href")).contains("amount=50000");
        assertThat(page.inputValue("#download [name=amount]")).startsWith("50000");
        assertThat(page.locator("[role=status]")).containsText("$61,400.00");
        assertThat(page.url()).startsWith(server.url() + prefix + "/mx/deuda?");
        assertThat(asked).containsExactly("fetch");
        page.reload();
        awaitFigure("$61,400.00");
    }

    /** 365,000 earns 120 a day for ten days at twice 6 % a year, and then 80 a day for ten days at 8 %. */
    @Test
    void reloadingKeepsAStretchWhoseMultiplierWasLeftBlank() {
        open("/ar/liquidacion?to=20/01/2026&rateType=agreed&rate=6&rateBasis=annual-simple&multiplier=2"
                + "&debts[0].from=01/01/2026&debts[0].amount=365000&add=stretches:1");
        page.fill("[name='stretches[0].from']", "11/01/2026");
        page.fill("[name='stretches[0].rate']", "8");
        awaitFigure("$ 367.000,00");
        page.reload();
        awaitFigure("$ 367.000,00");
    }

    @Test
    void aNewFormAnswersOnceItIsWholeAndTheFieldStaysWhereItIs() {
        open("/ar/deuda");
        page.fill("#to", "30062026");
        page.fill("#amount", "1000000");
        assertThat(page.locator("#progress a")).hasAttribute("href", "#from");
        assertThat(page.locator(".invalid, #errors")).hasCount(0);

        page.focus("#from");
        double top = page.locator("#from").boundingBox().y;
        page.keyboard().type("0101226");
        page.keyboard().press("ArrowLeft");
        page.keyboard().press("ArrowLeft");
        page.keyboard().type("0");
        awaitFigure("$ 1.189.692,30");
        assertThat(page.evaluate("[document.activeElement.value, document.activeElement.selectionStart]"))
                .isEqualTo(List.of("01012026", 6));
        assertThat(page.locator("#from").boundingBox().y).isCloseTo(top, within(1.5));
        page.press("#from", "Tab");
        assertThat(page.locator("#from")).hasValue("01/01/2026");
        page.locator("#calculate").scrollIntoViewIfNeeded();
        assertThat(page.locator("#echo")).containsText("$ 1.189.692,30");
    }

    @Test
    void anAnswerThatCameWhileTypingLeavesNoAddressOfTheEmptyFormToShare() {
        open("/ar/deuda");
        String addresses = "link[rel=canonical], meta[property='og:url']";
        assertThat(page.locator(addresses)).hasCount(2);
        page.fill("#to", "30/06/2026");
        page.fill("#from", "01/01/2026");
        page.fill("#amount", "1000000");
        awaitFigure("$ 1.189.692,30");
        assertThat(page.locator(addresses)).hasCount(0);
        assertThat(page.url()).contains("amount=1000000");
    }

    @Test
    void aSlowOrOvertakenReplyNeverLooksCurrent() {
        open(NOTE);
        List<Route> held = new ArrayList<>();
        page.route(url -> url.contains("amount=30000"), held::add);
        page.fill("#amount", "30000");
        page.waitForCondition(() -> !held.isEmpty());
        assertNothingLooksCurrent();
        page.fill("#amount", "50000");
        awaitFigure("$61,400.00");
        held.get(0).resume();
        page.evaluate("fetch('/robots.txt')");
        awaitFigure("$61,400.00");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFailureSaysSoAndTheAnswerComesBackWithTheConnection(boolean reachesServer) {
        open(NOTE);
        page.route("**/mx/deuda?*", route -> {
            if (reachesServer) {
                route.fulfill(new Route.FulfillOptions().setStatus(502).setBody("Bad gateway"));
            } else {
                route.abort();
            }
        });
        page.fill("#amount", "50000");
        assertThat(page.locator("#progress")).containsText("No pudimos actualizar");
        assertThat(page.locator("[role=status]")).containsText("No pudimos actualizar");
        assertNothingLooksCurrent();
        page.unrouteAll();
        page.evaluate("dispatchEvent(new Event('online'))");
        awaitFigure("$61,400.00");
    }

    @Test
    void offlineNoButtonLeadsAwayFromTheForm() {
        open(NOTE);
        page.context().setOffline(true);
        // The field never gets the focus, because leaving it could start a request of its own beside the button's.
        page.locator("#amount").evaluate("box => { box.value = '50000'; }");
        page.dispatchEvent("#amount", "input");
        assertThat(page.locator("#progress")).containsText("sus datos siguen aquí");
        for (String button : List.of("#calculate", "#progress button")) {
            asked.clear();
            page.click(button);
            page.waitForCondition(() -> !asked.isEmpty());
            assertThat(asked).containsExactly("fetch");
            assertThat(page.locator("#amount")).hasValue("50000");
        }
        page.context().setOffline(false);
        awaitFigure("$61,400.00");
    }

    @Test
    void tryingAgainSendsTheFormOnceTheServerAnswers() {
        open(NOTE);
        page.route("**/mx/deuda*", Route::abort);
        page.fill("#amount", "50000");
        assertThat(page.locator("#progress button")).hasText("Reintentar");
        page.unrouteAll();
        page.click("#progress button");
        awaitFigure("$61,400.00");
    }

    @Test
    void anErrorShowsOnceItsFieldIsLeftAndAQuestionCanBeAnswered() {
        open(NOTE);
        page.fill("#dueDate", "31/02/2026");
        assertThat(page.locator("#progress a")).hasAttribute("href", "#dueDate");
        assertThat(page.locator(".invalid")).hasCount(0);
        assertNothingLooksCurrent();
        page.focus("#amount");
        assertThat(page.locator("#dueDate-error")).containsText("28");
        assertThat(page.locator("#dueDate")).hasAttribute("aria-invalid", "true");
        page.fill("#dueDate", "15/02/2026");
        awaitFigure("$24,560.00");
        assertThat(page.locator(".invalid, .error")).hasCount(0);

        page.fill("#amount", "10.000");
        page.check("[name='answer.amount'][value='10000']");
        awaitFigure("$12,280.00");
        page.fill("#amount", "50000");
        awaitFigure("$61,400.00");
    }

    @Test
    void lackingValuesAreAskedForAndUsedWhileTheyAreTyped() {
        open("/pe/deuda?estimate=false");
        page.check("[value=legal-laboral]");
        page.fill("#amount", "1000");
        page.fill("#dueDate", "16/07/2017");
        page.fill("#paymentDate", "26/06/2020");
        page.locator("[name$='2020-06-25']").waitFor();
        page.fill("[name$='2017-07-16']", "1.90300");
        page.fill("[name$='2020-06-25']", "1.97136");
        // 1000 × (1.97136 − 1.903)
        awaitFigure("S/ 1,068.36");
        assertThat(page.locator("[name$='2020-06-25']")).isFocused();
        page.fill("#amount", "2000");
        awaitFigure("S/ 2,136.72");
        assertThat(page.locator("#missing")).hasCount(0);
        assertThat(page.locator(".typed [name$='2017-07-16']")).hasValue("1.90300");
    }

    @Test
    void aValueThatLooksWrongCanBeInsistedOn() {
        open("/ar/deuda?amount=1000&from=1/1/2026&to=1/12/2026&estimate=false");
        page.fill("[name='value.ar-tim.2026-12-01']", "32,5");
        page.check("#insist");
        assertThat(page.locator("main:not(.outdated) .answer .warning").first()).isVisible();
        page.fill("#amount", "2000");
        assertThat(page.locator("main:not(.outdated) .sentence")).containsText("2.000,00");
    }

    @Test
    void aRowsErrorFindsItPastBlankRowsAndARemovedRowLeavesTheTotal() {
        open("/ar/liquidacion");
        page.fill("#to", "30/06/2026");
        page.fill("[name='debts[1].from']", "32/01/2026");
        page.fill("[name='debts[1].amount']", "1.000.000");
        assertThat(page.locator(".invalid [name]")).hasAttribute("name", "debts[1].from");
        page.fill("[name='debts[1].from']", "01/01/2026");
        page.fill("[name='debts[0].from']", "30/06/2026");
        page.fill("[name='debts[0].amount']", "5");
        assertThat(page.locator("main:not(.outdated) .figures")).containsText("1.000.005,00");
        page.fill("#heading", "Expediente 7/2026");
        page.click("[name=remove][value='debts[0]']");
        awaitFigure("$ 1.189.692,30");
        assertThat(page.locator("[name='debts[0].amount']")).hasValue("1.000.000");
        assertThat(page.locator("#heading")).hasValue("Expediente 7/2026");
        assertThat(asked).containsOnly("fetch");
    }

    @Test
    void aChosenFileWaitsForTheButton() {
        open("/ar/liquidacion?to=30/06/2026&debts[0].from=1/1/2026&debts[0].amount=1000000");
        page.setInputFiles(
                "[name='file.debts']",
                new FilePayload("deudas.csv", "text/csv", "Fecha;Monto\n01/01/2026;1.000.000\n".getBytes(UTF_8)));
        page.fill("#to", "29/06/2026");
        assertThat(page.locator("#progress")).containsText("Calcular");
        assertNothingLooksCurrent();
        assertThat(asked).isEmpty();
    }

    @Test
    void aStandInFieldMovesIntoTheBoxForALackingValueAndBack() {
        open("/ar/tec?installmentMonth=11/2013&spread=4&estimate=false");
        page.fill("#installmentMonth", "03/2025");
        page.locator("#missing #assumedTec").fill("30");
        awaitFigure("34,00 %");
        page.fill("#assumedTec", "31");
        awaitFigure("35,00 %");
        page.fill("#spread", "5");
        awaitFigure("36,00 %");
        assertThat(page.locator("#calculator [name=assumedTec]")).hasValue("31");
    }

    @Test
    void aSituationsTicksAreFollowedToo() {
        open("/pe/cts?prefill=1&paymentDate=15/05/2025");
        page.locator(".checklist [type=text]").first().fill("1500");
        page.locator("[name='owed.cts.2025-05']").dispatchEvent("click");
        awaitFigure("S/ 1,500.00");
        assertThat(page.url()).contains("/pe/cts?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"light", "dark"})
    void whatTheScriptDrawsIsAccessible(String theme) {
        open("/embed" + NOTE + "&theme=" + theme);
        for (String[] step : new String[][] {{"10.000", ".question"}, {"50000", "main:not(.outdated)"}}) {
            page.fill("#amount", step[0]);
            page.locator(step[1]).waitFor();
            assertThat(Chromium.accessibilityFaults(page)).isEmpty();
        }
    }

    @Test
    void theCalendarWritesIntoItsField() {
        open(NOTE);
        page.fill("#paymentDate + .calendar input", "2026-03-17");
        assertThat(page.locator("#paymentDate")).hasValue("17/03/2026");
        awaitFigure("$20,600.00");
    }
}
