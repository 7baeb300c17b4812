package org.redito.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.Calculator;
import org.redito.calculators.model.Description;
import org.redito.calculators.model.RawInput;
import org.redito.calculators.situations.Situation;
import org.redito.calculators.situations.Situations;
import org.redito.http.Call;
import org.redito.testing.Chromium;
import org.redito.testing.Server;

class AccessibilityIT {
    private static Chromium chromium;
    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        chromium = new Chromium();
        server = new Server(Map.of(
                "REDITO_OPERATOR_NAME", "Estudio de ejemplo", "REDITO_OPERATOR_CONTACT", "ayuda@estudio.example"));
    }

    @AfterAll
    static void stop() throws IOException {
        if (chromium != null) {
            chromium.close();
            server.close();
        }
    }

    @Test
    void theCheckFindsAFault() {
        Page page = chromium.phone(true, ColorScheme.LIGHT);
        page.navigate(server.url() + "/ar/deuda");
        page.evaluate("document.querySelector('label[for=amount]').remove()");
        assertThat(Chromium.accessibilityFaults(page))
                .singleElement()
                .asString()
                .startsWith("label at <input");
    }

    @ParameterizedTest
    @EnumSource(
            value = ColorScheme.class,
            names = {"LIGHT", "DARK"})
    void everyStateIsAccessibleAndFitsASmallPhone(ColorScheme scheme) {
        List<String> urls = new ArrayList<>(List.of(
                "/",
                "/pe",
                "/ar",
                "/mx",
                "/pe/cts?owed.cts.2025-05=true&owed.cts.2025-05.amount=1,500&owed.gratificacion.2025-12=true&paymentDate=1/1/2025",
                "/tablas",
                "/tablas/pe-tamn",
                "/metodos",
                "/metodos/tim",
                "/api",
                "/integrar?accent=x",
                "/demo.html",
                "/no-such-page",
                "/pe/deuda?amount=18.350&dueDate=x",
                "/ar/expensas?debts[0].from=03/2025&debts[0].amount=1",
                "/ar/expensas?debts[0].from=10/03/2025&debts[0].amount=1&add=debts:2",
                "/pe/deuda?prefill=1&rateType=agreed",
                "/ar/deuda?amount=1&from=1/1/2026&to=1/12/2026&value.ar-tim.2026-12-01=32,5",
                "/ar/deuda?amount=1000&from=1/1/2026&to=1/1/2028",
                "/ar/tec?installmentMonth=2025-03&spread=4",
                "/ar/comparar?amount=450000&from=10/3/2023&to=1/12/2026",
                "/pe/deuda?amount=1&dueDate=1/1/2010&paymentDate=1/1/2011&rateType=tamn",
                "/ar/deuda?amount=1&from=1/1/2026&to=1/12/2026&lang=en",
                "/ar/deuda?amount=999999999999999&from=4/6/1993&to=18/11/2026",
                "/embed/mx/cupon?accent=ff0&theme=auto&lock=compounding&compounding=calendar-days"));
        for (Calculator calculator : Calculators.all()) {
            Description description = calculator.description();
            // The colours are the same on every calculator, so the dark theme needs only those with every kind of
            // control.
            if (scheme == ColorScheme.LIGHT || description.route().matches("ar/settlement|mx/bond")) {
                urls.add(description.page());
                urls.add(Call.url(
                        description.page(),
                        RawInput.parametersOf(description.examples().get(0))));
                urls.add(description.page() + "?" + description.fields().get(0).name() + "=x&debts[0].amount=1,000");
            }
        }
        for (Situation situation : Situations.all()) {
            urls.add(Call.url(situation.page(), RawInput.parametersOf(situation.example())));
        }
        Page page = chromium.phone(true, scheme);
        List<String> problems = new ArrayList<>();
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                problems.add(page.url() + ": " + message.text());
            }
        });
        for (String url : urls) {
            page.navigate(server.url() + url);
            // Folded parts count too. The long lists of figures in them would only slow axe down.
            page.evaluate(
                    "() => { document.querySelectorAll('details').forEach((part, i) => part.open ||= i < 9 || part.matches('.report > *')); document.querySelectorAll('tr:nth-child(n+6)').forEach(row => row.remove()); }");
            if ((int) page.evaluate("document.documentElement.scrollWidth") > 320) {
                problems.add(url + " scrolls sideways");
            }
            Chromium.accessibilityFaults(page).forEach(fault -> problems.add(url + ": " + fault));
        }
        assertThat(problems).isEmpty();
    }
}
