package org.redito.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.testing.Chromium;

/** With no settings and the clock at 20 December 2026, each form gives a figure at the first try. */
@QuarkusTest
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EverydayQuestionsTest {
    private Chromium chromium;

    @BeforeAll
    void start() {
        chromium = new Chromium();
    }

    @AfterAll
    void stop() {
        if (chromium != null) {
            chromium.close();
        }
    }

    /** A date that is left out stays as the form filled it in: today. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/pe/deuda | amount=7800 dueDate=15/05/2021 rateType=legal-laboral | Estimación | 0",
                "/pe/deuda | amount=7800 dueDate=15/05/2021 rateType=legal-laboral paymentDate=20/01/2027 | Estimación | 0",
                "/pe/deuda | amount=12,500 dueDate=30/06/2025 rateType=legal-efectiva | Estimación | 0",
                "/pe/deuda | amount=12,500 dueDate=30/06/2025 rateType=legal-efectiva paymentDate=20/01/2027 | Estimación | 0",
                "/ar/deuda | amount=450.000 from=10/03/2023 | Proyección | 1",
                "/ar/deuda | amount=450.000 from=10/03/2023 rateType=pasiva-justicia | Proyección | 1",
                "/ar/indexacion | amount=380.000 baseDate=01/12/2025 index=icl | Proyección | 1",
                "/ar/indexacion | amount=380.000 baseDate=01/12/2025 index=uva | Proyección | 1",
                "/mx/cupon | start=10/12/2026 end=07/01/2027 notional=500,000 | Proyección | 1"
            })
    void aFigureAtTheFirstTry(String form, String entries, String mark, int companions) {
        Page page = chromium.phone(false, ColorScheme.LIGHT);
        assertThat(Chromium.complete(
                        page, "http://127.0.0.1:" + io.restassured.RestAssured.port + form, entries.split(" ", -1)))
                .matches("≈ .*\\d[.,]\\d\\d.*");
        assertThat(page.textContent("#result-title")).endsWith(mark);
        assertThat(page.locator(".companions dd").all())
                .as("on the first screen")
                .hasSize(companions)
                .allMatch(figure -> figure.boundingBox().y + figure.boundingBox().height < 640);
    }
}
