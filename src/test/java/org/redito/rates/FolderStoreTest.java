package org.redito.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.redito.core.Origin;
import org.redito.core.Source;
import org.redito.core.Warning;
import org.redito.rates.store.FolderStore;
import org.redito.rates.store.LiveTables;
import org.redito.rates.store.Snapshot;
import org.redito.rates.store.TableFile;
import org.redito.testing.Calc;
import org.redito.testing.Child;
import org.redito.testing.Figures;
import org.redito.testing.Rates;
import org.redito.testing.Resavings;

class FolderStoreTest {
    private static final String TIM =
            "date,value\n2026-11-18,173285.0000\n2026-11-19,173400.1234\n2026-11-20,173500.5678\n";

    @TempDir
    Path folder;

    @Test
    void storedValuesLieOverTheBundleAndComputedOnesUnderIt() throws IOException {
        Files.writeString(folder.resolve("ar-tim.csv"), TIM);
        Files.writeString(
                folder.resolve("ar-tim.computed.csv"),
                "date,value\n2026-11-17,1.0000\n2026-11-20,2.0000\n2026-11-21,173600.0000\n");
        Snapshot tables = Snapshot.of(new FolderStore(folder));
        assertThat(tables.series("ar-tim").between(date("2026-11-17"), date("2026-12-01")))
                .extracting(Source::value, Source::origin)
                .containsExactly(
                        tuple(Figures.bundled("ar-tim").get(date("2026-11-17")), Origin.PUBLISHED),
                        tuple(dec("173285.0000"), Origin.PUBLISHED),
                        tuple(dec("173400.1234"), Origin.PUBLISHED),
                        tuple(dec("173500.5678"), Origin.PUBLISHED),
                        tuple(dec("173600.0000"), Origin.COMPUTED));
        JsonNode result = Calc.run("ar/debt", "amount=100&from=2026-11-19&to=2026-11-21", tables);
        assertThat(result.path("sources").findValuesAsText("origin")).containsExactly("published", "computed");
        assertThat(Calc.warnings(result)).containsExactly("computed-values");
    }

    @Test
    void aFileCutInItsLastRowNeverGivesAWrongValue() throws IOException {
        for (int length = TIM.indexOf("2026-11-20") + 1; length < TIM.length() - 1; length++) {
            Files.writeString(folder.resolve("ar-tim.csv"), TIM.substring(0, length));
            Snapshot tables = Snapshot.of(new FolderStore(folder));
            assertThat(tables.series("ar-tim").on(date("2026-11-20")))
                    .as(TIM.substring(0, length))
                    .isEmpty();
            assertThat(tables.trouble("ar-tim").map(Warning::code))
                    .as(TIM.substring(0, length))
                    .contains("table-broken");
            assertThat(tables.trouble("ar-cer")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(LiveTables.Pace.class)
    void theLastGoodTableOutlivesABrokenFileAndALostFolder(LiveTables.Pace pace) throws Exception {
        Path rates = Files.createDirectory(folder.resolve("rates"));
        try (LiveTables live = new LiveTables(Optional.of(new FolderStore(rates)), Duration.ofMillis(20), pace)) {
            live.start();
            Snapshot before = live.current();
            assertThat(before.isReachable()).isTrue();
            Files.move(Files.writeString(folder.resolve("new"), TIM), rates.resolve("ar-tim.csv"));
            Callable<Boolean> holdsLastDay =
                    () -> live.current().series("ar-tim").on(date("2026-11-20")).isPresent();
            Child.eventually("the update", holdsLastDay);
            assertThat(before.series("ar-tim").on(date("2026-11-20")))
                    .as("a snapshot never changes")
                    .isEmpty();

            Files.writeString(rates.resolve("ar-tim.csv"), TIM.substring(0, TIM.indexOf("2026-11-20")));
            Child.eventually("the cut", () -> live.current().brokenFiles().containsKey("ar-tim.csv"));
            assertThat(holdsLastDay.call()).isTrue();

            Files.move(rates, folder.resolve("away"));
            Child.eventually("the loss", () -> !live.current().isReachable());
            assertThat(holdsLastDay.call()).isTrue();

            Files.writeString(folder.resolve("away/ar-tim.csv"), TIM);
            Files.move(folder.resolve("away"), rates);
            Child.eventually(
                    "the repair", () -> live.current().trouble("ar-tim").isEmpty());
        }
    }

    @Test
    void racingWritersLoseNothing() throws IOException {
        IntStream.range(0, 24).parallel().forEach(i -> {
            try {
                Path file = Files.writeString(
                        Files.createTempFile(folder, "in", ".txt"),
                        date("2020-01-01").plusDays(i) + ",47.5\n");
                Rates.run(folder.resolve("store"), "import", "--series", "ar-uva", file)
                        .expect(0);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(Figures.table(folder.resolve("store/ar-uva.csv"))).hasSize(24);
    }

    @Test
    void everyBundledTableIsInTheCatalogueAndPassesItsChecks() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/rates"))) {
            assertThat(files).isNotEmpty().allSatisfy(file -> {
                String name = file.getFileName().toString();
                TableFile table = TableFile.named(name).orElseThrow();
                // Import refuses a file that is named as computed.
                Path copy = Files.copy(file, folder.resolve("copy"), StandardCopyOption.REPLACE_EXISTING);
                Rates.run(
                                folder.resolve("store"),
                                "import",
                                "--dry-run",
                                "--series",
                                table.info().id(),
                                copy)
                        .expect(0, Figures.table(file).size() + " added");
            });
        }
    }

    /** Tables stored by a released version must open, whole, in every later one. Never edit these files; add a folder. */
    @Test
    void formatOneStillOpens() throws IOException {
        Snapshot tables = Snapshot.of(new FolderStore(Path.of("src/test/resources/stored/format-1")));
        assertThat(tables.brokenFiles()).isEmpty();
        assertThat(tables.stored("mx-tiie-fondeo", Origin.PUBLISHED).points())
                .extracting(Source::value)
                .containsExactlyElementsOf(Resavings.VALUES.values());
        assertThat(tables.series("pe-legal-efectiva-pen").on(date("2005-01-29")))
                .contains(new Source("pe-legal-efectiva-pen", date("2005-01-29"), dec("5.21750"), Origin.COMPUTED));
    }
}
