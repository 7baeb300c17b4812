package org.redito.http.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redito.calculators.Calculators;
import org.redito.calculators.model.ListField;
import org.redito.calculators.model.RawInput;
import org.redito.core.Country;

class BulkRowsTest {
    private static final ListField PAYMENTS = Calculators.byRoute("mx/settlement")
            .orElseThrow()
            .description()
            .list(ListField.Role.PAYMENTS)
            .orElseThrow();

    @ParameterizedTest
    @CsvSource({
        "principal, principal",
        "Primero a capital, principal",
        "PRIMERO  A CAPITAL, principal",
        "To interest first, interest-first",
        "'', ''"
    })
    void anOptionIsReadByItsCodeOrItsName(String typed, String code) {
        for (String separator : new String[] {"\t", ";"}) {
            String line = String.join(separator, "10/01/2024", "500", "cuota", typed);
            assertThat(read(line).cells()).containsEntry("label", "cuota").containsEntry("appliesTo", code);
        }
    }

    /** Validation then refuses the word, so the row does not pass as an ordinary payment. */
    @Test
    void anUnknownOptionStaysInItsColumnBetweenTabs() {
        assertThat(read("10/01/2024\t500\tcuota\ta capital").cells()).containsEntry("appliesTo", "a capital");
    }

    @Test
    void aDescriptionMayHoldTheSemicolonThatSeparatesTheCells() {
        assertThat(read("10/01/2024;500;cuota;enero").cells()).containsEntry("label", "cuota;enero");
    }

    private static RawInput.Row read(String line) {
        return new BulkRows(PAYMENTS, Country.MX).read(line).get(0);
    }
}
