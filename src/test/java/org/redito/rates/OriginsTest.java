package org.redito.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redito.core.Origin;
import org.redito.core.Series;
import org.redito.core.Source;
import org.redito.rates.store.FolderStore;
import org.redito.rates.store.Snapshot;
import org.redito.rates.store.TableFile;
import org.redito.testing.Rates;

/** Published values lie over computed ones, wherever each is kept, and estimates are kept nowhere. */
class OriginsTest {
    private static final LocalDate FIRST = LocalDate.of(2025, 11, 27);

    @TempDir
    Path store;

    /** The bundle's UDI is computed up to 2025-11-29, and published from the day after. */
    @Test
    void theFourLayers() throws IOException {
        Files.writeString(
                store.resolve("mx-udi.computed.csv"), "date,value\n2025-11-28,8.1\n2025-11-29,8.2\n2025-11-30,8.3\n");
        Files.writeString(store.resolve("mx-udi.csv"), "date,value\n2025-11-29,8.4\n");
        Snapshot tables = Snapshot.of(new FolderStore(store));
        Series bundled = Bundle.TABLES.series("mx-udi");
        assertThat(tables.series("mx-udi").between(FIRST, FIRST.plusDays(3)))
                .containsExactly(
                        bundled.on(FIRST).orElseThrow(),
                        new Source("mx-udi", FIRST.plusDays(1), new BigDecimal("8.100000"), Origin.COMPUTED),
                        new Source("mx-udi", FIRST.plusDays(2), new BigDecimal("8.400000"), Origin.PUBLISHED),
                        bundled.on(FIRST.plusDays(3)).orElseThrow());
        assertThat(tables.published("mx-udi").points())
                .extracting(Source::origin)
                .containsOnly(Origin.PUBLISHED);
    }

    @Test
    void importHoldsAValueAgainstTheComputedOnes() throws IOException {
        Path file = store.resolve(".uva.txt");
        Rates.run(store, "import", "--series", "ar-uva", Files.writeString(file, "2016-04-01,1405.50\n"))
                .expect(1, "does not fit with 14.05");
        Rates.run(store, "import", "--series", "ar-uva", Files.writeString(file, "2016-03-31,14.06\n"))
                .expect(0, "override the bundled 2016-03-31 from 14.05 to 14.06");
    }

    @Test
    void checkCountsComputedValuesAndJudgesThemByTheirEnd() {
        Rates.run(store, "check", "ar-cer", "ar-uva", "ar-icl").expect(0, "2026-12-15", "No problems");
    }

    @Test
    void noFileTakesAnEstimate() {
        assertThatThrownBy(() -> new TableFile(Catalogue.get("ar-tim"), Origin.ESTIMATED))
                .hasMessageContaining("estimated");
        assertThatThrownBy(() ->
                        StoredFormat.write(List.of(new Source("ar-tim", FIRST, BigDecimal.ONE, Origin.ESTIMATED))))
                .hasMessageContaining("estimate");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,value,origin\n2026-11-19,173400.1234,published\n2026-11-20,173500.1234,estimated\n",
                "Fecha;Valor;Origen\n19/11/2026;173400,1234;Publicado\n20/11/2026;173500,1234;Estimado, no publicado\n",
                """
                {"id": "ar-tim", "values": [{"date": "2026-11-19", "value": "173400.1234", "origin": "published"},
                  {"date": "2026-11-20", "value": "173500.1234", "origin": "estimated"}]}"""
            })
    void importPassesOverRowsMarkedAsEstimates(String content) throws IOException {
        Rates.run(store, "import", "--series", "ar-tim", Files.writeString(store.resolve(".rows"), content))
                .expect(0);
        assertThat(store.resolve("ar-tim.csv")).hasContent("date,value\n2026-11-19,173400.1234\n");
    }
}
