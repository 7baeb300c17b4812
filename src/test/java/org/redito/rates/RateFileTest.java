package org.redito.rates;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.redito.testing.Figures.date;
import static org.redito.testing.Figures.dec;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redito.core.TooLargeException;
import org.redito.input.TableFiles;
import org.redito.input.TextDecoder;
import org.redito.input.UnreadableException;
import org.redito.rates.read.ColumnReader;
import org.redito.rates.read.Entry;
import org.redito.rates.read.RateFile;
import org.redito.testing.Figures;
import org.redito.testing.Outside;
import org.redito.testing.Resavings;
import org.redito.wording.Wording;

class RateFileTest {

    static Stream<Arguments> resavings() throws IOException {
        return Resavings.all().entrySet().stream().map(file -> Arguments.of(file.getKey(), file.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("resavings")
    void everyResavingGivesTheSameValues(String name, byte[] file) {
        assertThat(read(RateFile.of(file), "mx-tiie-fondeo")).as(name).isEqualTo(Resavings.VALUES);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,value~2020-01-01,1.5~2020-01-01,1.6 | Row 3: 2020-01-01 is already in row 2",
                "date,value~2020-02-31,1.5~2020-03-01,1.6 | Row 2: There is no such day",
                "date,value~ayer,1.5~2020-03-01,1.6 | Row 2: “ayer” cannot be read as a date",
                "date,value~2020-01-01,1.5~2020-01-02,1.6O | Row 3: “1.6O” cannot be read as a number",
                "date,value~2020-01-01,1.5~2020-01 | Row 3",
                "date,value~2020-01-01,1,5 | Row 2: It has more cells than the header",
                "date,value~2020-01-01,-1.5 | Row 2: It must be between",
                "date;value~01/13/2020;1.5 | The day comes first",
                "date;value~2020-01-01;1.787~2020-01-02;1.790 | mean 1787",
                "date,value~2020-01-01,\"1.5~2020-01-02,1.6 | Row 2: a quotation mark opens",
                "Fecha,A,B~2020-01-01,1,2 | several columns of values: A, B",
                "Fecha,SP68257~2020-01-01,6.5 | This holds SP68257, and not ar-uva",
                "Fecha;CER;Fecha;UVA~10/02/2026;700,1234;01/02/2026;1750,10 | Row 2: There is another table",
                "Fecha,UVA~03/12/2026,6.38~~Fecha,CER~04/12/2026,6.55 | Row 4: There is another table",
                "fecha,valor,nota~2026-12-10,6,38 | several columns",
                "Fecha;CER~10/02/2026;700,12 | This holds CER",
                "hola | No dates with values",
                "%PDF-1.4 | not a table",
                "{\"results\":[{\"idVariable\":31,\"detalle\":[ | not a whole reply"
            })
    void aBadFileIsRefusedWithItsRow(String content, String message) {
        UnreadableException refusal = catchThrowableOfType(
                UnreadableException.class,
                () -> read(RateFile.of(content.replace('~', '\n').getBytes(UTF_8)), "ar-uva"));
        assertThat(Wording.forOperator(refusal.problem())).contains(message);
    }

    @Test
    void aColumnsClearValuesSettleItsDoubtfulOnes() {
        assertThat(read(RateFile.of("Fecha;UVA\n20/02/2026;1.787\n21/02/2026;1.787,23\n"), "ar-uva")
                        .values())
                .containsExactly(dec("1787.00"), dec("1787.23"));
        assertThat(read(RateFile.of("Mes\tTEC\nEne-08\t10,27%\nDic-08\t19,07%\n"), "ar-tec"))
                .containsExactly(
                        Map.entry(date("2008-01-01"), dec("10.27")), Map.entry(date("2008-12-01"), dec("19.07")));
    }

    @Test
    void aFileEditedInTwoEncodingsKeepsItsAccents() {
        assertThat(TextDecoder.decode(
                        (new String("Año; depósito; ".getBytes(UTF_8), ISO_8859_1) + "más").getBytes(ISO_8859_1)))
                .isEqualTo("Año; depósito; más");
    }

    @Test
    void aWorkbookThatUnpacksTooLargeIsRefused() throws IOException {
        assertThatThrownBy(() -> TableFiles.read(zip(new byte[17 << 20]))).isInstanceOf(TooLargeException.class);
        assertThatThrownBy(() -> TableFiles.read(zip("<c r=\"ZZZZZZ1\"/>".getBytes(UTF_8))))
                .isInstanceOf(UnreadableException.class);
    }

    private static byte[] zip(byte[] sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(sheet);
        }
        return out.toByteArray();
    }

    @Test
    void aFootnoteMarkIsNeverTakenForADigit() {
        String page = "Tasa de Interés Legal Efectiva al 16/02/2019 Moneda Nacional 2.45% Anual *Factor Acumulado";
        assertThat(read(RateFile.of(page + "¹ 7.50531"), "pe-legal-efectiva-pen")
                        .values())
                .containsExactly(dec("7.50531"));
        assertThat(read(RateFile.of(page + "1 7.505"), "pe-legal-efectiva-pen")).isEmpty();
        assertThat(read(RateFile.of(page + "1 7.5058 Moneda Extranjera"), "pe-legal-efectiva-pen")
                        .values())
                .containsExactly(dec("7.50580"));
        assertThatThrownBy(() -> RateFile.of(page + "17.50531")).isInstanceOf(UnreadableException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "sbs-legal-efectiva-export.txt, pe-legal-efectiva-pen, 2019-02-16, 7.50531",
                "sbs-legal-efectiva-export.txt, pe-legal-efectiva-usd, 2019-02-16, 2.06867",
        "sbs-legal-efectiva-export.txt, pe-legal-rate-usd, 2019-02-16, 0.85",
                "sbs-legal-efectiva-page.txt, pe-legal-efectiva-pen, 2024-09-18, 8.50192",
        "sbs-legal-efectiva-page.txt, pe-legal-efectiva-usd, 2024-09-18, 2.17736",
                "sbs-legal-efectiva-page.txt, pe-legal-rate-pen, 2024-09-18, 2.61",
        "sbs-tamn-page-fragment.txt, pe-tamn, 2025-12-03, 10633.78872",
                "sbs-tamn-page-fragment.txt, pe-tamn-1, 2025-12-03, 21037.85101",
        "sbs-tamn-page-fragment.txt, pe-tamn-2, 2025-12-03, 41368.49651"
    })
    void theSbsSamples(String file, String series, LocalDate day, BigDecimal value) throws IOException {
        assertThat(read(sample(file), series)).containsExactly(Map.entry(day, value));
    }

    @Test
    void theBcraWorkbooksEqualTheReferenceTables() throws IOException {
        assertThat(sample("bcra-diar_cer.xls").namedSeries())
                .extracting(SeriesInfo::id)
                .containsExactly("ar-cer");
        for (String index : List.of("cer", "icl")) {
            SortedMap<LocalDate, BigDecimal> values = read(sample("bcra-diar_" + index + ".xls"), "ar-" + index);
            NavigableMap<LocalDate, BigDecimal> reference = Figures.table(
                            Outside.shared("rates/reference/ar-" + index + ".csv"))
                    .headMap(date(index.equals("cer") ? "2026-07-15" : "2025-07-16"), true);
            assertThat(values.keySet()).isEqualTo(reference.keySet());
            values.forEach(
                    (day, value) -> assertThat(value).as(day.toString()).isEqualByComparingTo(reference.get(day)));
        }
    }

    @Test
    void theOtherSamples() throws IOException {
        assertThat(read(sample("banxico-api-reply.json"), "mx-tiie-fondeo"))
                .containsOnlyKeys(date("2026-11-06"), date("2026-11-09"), date("2026-11-10"))
                .containsValue(dec("6.26"));
        assertThat(read(sample("banxico-api-empty.json"), "mx-tiie-fondeo")).isEmpty();
        assertThat(read(sample("sbs-tamn-page-fragment.txt"), "pe-tamex")).isEmpty();
        assertThat(column("banxico-export.csv", "SF43936"))
                .hasSize(15)
                .containsEntry(date("1990-01-04"), dec("40.77"))
                .containsEntry(date("1990-04-11"), dec("46.01"));
        assertThat(column("bcra-api-reply.json", "27"))
                .hasSize(6)
                .containsEntry(date("2025-01-31"), dec("2.20"))
                .containsEntry(date("2025-06-30"), dec("1.60"));
        assertThat(sample("banxico-export.xlsx").columns()).hasSize(9);
        assertThat(column("banxico-export.xlsx", "SP30577"))
                .doesNotContainKey(date("1969-01-01"))
                .hasSize(681)
                .containsEntry(date("1969-02-01"), dec("0.36"))
                .containsEntry(date("2025-10-01"), dec("0.36"));
        Path error = Outside.shared("samples/bcra-api-error.json");
        assertThat(Wording.forOperator(
                        catchThrowableOfType(UnreadableException.class, () -> RateFile.of(Files.readAllBytes(error)))
                                .problem()))
                .contains("Fecha desde no debe ser mayor");
    }

    private static SortedMap<LocalDate, BigDecimal> column(String file, String name) throws IOException {
        return Entry.byDate(
                ColumnReader.of(Catalogue.get("mx-cetes-91")).read(sample(file).columnNamed(name)));
    }

    private static RateFile sample(String name) throws IOException {
        return RateFile.of(Files.readAllBytes(Outside.shared("samples/" + name)));
    }

    private static SortedMap<LocalDate, BigDecimal> read(RateFile file, String series) {
        SeriesInfo info = Catalogue.get(series);
        return Entry.byDate(ColumnReader.of(info).read(file.columnFor(info)));
    }
}
